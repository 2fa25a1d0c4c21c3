"""Films one game and photographs other modes, each in its own tmux: record.py KARST FOLDER"""

import contextlib
import functools
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Iterator, NamedTuple

from PIL import Image, ImageChops, ImageDraw, ImageFont

WIDTH, HEIGHT = 9, 18  # of a character, in pixels
FRAME_MS = 50
CLEAR = 255  # the palette index that is transparent
PATIENCE_SECONDS = 60

Rgb = tuple[int, int, int]


class Shot(NamedTuple):
    """What to run, in how large a window, and which keys to press."""

    arguments: str
    keys: str = ""
    columns: int = 80
    rows: int = 24


FILM = Shot("--seed 3 --size fit", columns=100, rows=30)
DESCENT = Shot("descend --seed 3")
DESCENT_DEPTHS = (3, 4)
RECORDED_DESCENT = Path(__file__).parents[2] / "tests" / "descend" / "recorded.txt"
STILLS = {
    "explore.png": Shot("explore --seed 6", "H " + "Enter " * 22 + "H"),
    "versus.png": Shot("--seed 1 --versus dijkstra", "Space g" + " >" * 9),
    "graph.png": Shot("towns", "Enter"),
}


class Pen(NamedTuple):
    ink: Rgb = (208, 208, 208)
    paper: Rgb = (11, 13, 18)
    bold: bool = False


def restyle(pen: Pen, parameters: str) -> Pen:
    """Knows only what karst sends a terminal with direct colour."""
    codes = iter(int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code in (38, 48):
            _, red, green, blue = (next(codes) for _ in range(4))
            rgb = (red, green, blue)
            pen = pen._replace(ink=rgb) if code == 38 else pen._replace(paper=rgb)
        elif code in (1, 22):
            pen = pen._replace(bold=code == 1)
        elif code == 0:
            pen = Pen()
    return pen


@functools.cache
def tile(glyph: str, pen: Pen) -> Image.Image:
    image = Image.new("RGB", (WIDTH, HEIGHT), pen.paper)
    if glyph == "▄":
        image.paste(pen.ink, (0, HEIGHT // 2, WIDTH, HEIGHT))
    else:
        font = ImageFont.truetype(f"DejaVuSansMono{'-Bold' * pen.bold}.ttf", 15)
        ImageDraw.Draw(image).text((0, 0), glyph, pen.ink, font)
    return image


def paint(shot: Shot, screen: str) -> Image.Image:
    image = Image.new("RGB", (shot.columns * WIDTH, shot.rows * HEIGHT), Pen().paper)
    pen = Pen()
    for y, line in enumerate(screen.splitlines()):
        x = 0
        for index, part in enumerate(re.split("\033\\[([\\d;]*)m", line)):
            if index % 2:
                pen = restyle(pen, part)
                continue
            for glyph in part:
                image.paste(tile(glyph, pen), (x * WIDTH, y * HEIGHT))
                x += 1
    return image


@contextlib.contextmanager
def running(karst: str, shot: Shot) -> Iterator[list[str]]:
    """Yields the start of a tmux command that addresses the game."""
    with tempfile.TemporaryDirectory() as folder:
        tmux = ["tmux", "-u", "-f", "/dev/null", "-S", f"{folder}/tmux"]
        command = ["env", "-i", "TERM=tmux-256color", "LC_ALL=C.UTF-8", f"HOME={folder}", karst,
                   *shot.arguments.split(), "--colours", "direct", "--theme", "dark"]
        subprocess.check_call([*tmux, "start", ";", "set", "-g", "status", "off", ";", "new", "-d",
                               "-x", str(shot.columns), "-y", str(shot.rows), *command])
        try:
            yield tmux
        finally:
            subprocess.check_call([*tmux, "kill-server"])


def screens(tmux: list[str]) -> Iterator[str]:
    """Yields the screen at a steady rate, from when the game has drawn its last line."""
    start = due = time.monotonic()
    while due < start + PATIENCE_SECONDS:
        screen = subprocess.check_output([*tmux, "capture-pane", "-peN"], encoding="utf-8")
        if "quit" in screen:
            yield screen
        due += FRAME_MS / 1000
        time.sleep(max(due - time.monotonic(), 0))
    raise SystemExit("record: the game did not show what was expected")


def film(tmux: list[str], until: str, linger_ms: int) -> Iterator[str]:
    """Yields the screen until some time after a word has appeared on it."""
    for screen in screens(tmux):
        yield screen
        linger_ms -= FRAME_MS * (until in screen)
        if linger_ms <= 0:
            return


def photograph(karst: str, shot: Shot) -> Image.Image:
    with running(karst, shot) as tmux:
        next(screens(tmux))
        subprocess.check_call([*tmux, "send-keys", *shot.keys.split()])
        *_, screen = film(tmux, "quit", 5000)  # by when any notice has gone
    return index_colours([paint(shot, screen)])[0]


def play(karst: str) -> list[str]:
    with running(karst, FILM) as tmux:
        search = list(film(tmux, "cost", 1600))
        subprocess.check_call([*tmux, "send-keys", "f"])
        walk = list(film(tmux, "arrived", 1400))
    # The loop begins in mid-search, which is what a viewer that does not animate will show.
    still = len(search) * 2 // 3
    return search[still:] + walk + search[:still]


def descend(karst: str) -> list[str]:
    """Replays some depths of the game that the tests keep, a move to a frame."""
    keys = {"e": "Right", "s": "Down", "w": "Left", "n": "Up", ".": ".", "!": "Space"}
    depths = [line.split()[0] for line in RECORDED_DESCENT.read_text().splitlines()]
    first, last = DESCENT_DEPTHS
    with running(karst, DESCENT) as tmux:
        next(screens(tmux))
        subprocess.check_call([*tmux, "send-keys",
                               *(keys[move] for move in "".join(depths[:first - 1]))])
        frames = list(film(tmux, f"depth {first}", 1600))[-1:] * 12
        for move in "".join(depths[first - 1:last]):
            subprocess.check_call([*tmux, "send-keys", keys[move]])
            frames += list(film(tmux, "quit", 2 * FRAME_MS))[-1:]
        return frames + list(film(tmux, "quit", 1200))


def index_colours(frames: list[Image.Image]) -> list[Image.Image]:
    """Gives all frames one palette, of the colours that cover the most."""
    census: Counter[Rgb] = Counter()
    for frame in frames[::10]:
        census.update(frame.getdata())
    palette = Image.new("P", (1, 1))
    palette.putpalette([value for rgb, _ in census.most_common(CLEAR) for value in rgb])
    return [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]


def changes(before: Image.Image, after: Image.Image) -> Image.Image:
    """Makes what stayed the same transparent, which takes almost no room."""
    same = ImageChops.difference(*(Image.frombytes("L", frame.size, frame.tobytes())
                                   for frame in (before, after)))
    result = after.copy()
    result.paste(CLEAR, mask=same.point(lambda difference: 0 if difference else 255))
    return result


def save_film(shot: Shot, film_screens: list[str], path: str) -> None:
    frames = index_colours([paint(shot, screen) for screen in film_screens])
    frames[0].save(path, save_all=True, append_images=list(map(changes, frames, frames[1:])),
                   duration=FRAME_MS, loop=0, transparency=CLEAR, disposal=1, optimize=False)


def main() -> None:
    karst, folder = sys.argv[1:]
    for name, shot in STILLS.items():
        photograph(karst, shot).save(f"{folder}/{name}", optimize=True)
    save_film(FILM, play(karst), f"{folder}/karst.gif")
    save_film(DESCENT, descend(karst), f"{folder}/descent.gif")


if __name__ == "__main__":
    main()
