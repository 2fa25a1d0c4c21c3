"""Films one game in a tmux of its own: record.py KARST OUTPUT.gif"""

import functools
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from typing import Iterator, NamedTuple

from PIL import Image, ImageChops, ImageDraw, ImageFont

COLUMNS, ROWS = 100, 30
WIDTH, HEIGHT = 9, 18
FRAME_MS = 40
CLEAR = 255  # the palette index that is transparent
GAME = ["--seed", "3", "--size", "fit"]

Rgb = tuple[int, int, int]


class Pen(NamedTuple):
    ink: Rgb = (208, 208, 208)
    paper: Rgb = (8, 8, 8)
    bold: bool = False


def restyle(pen: Pen, parameters: str) -> Pen:
    """Knows only what karst sends a terminal with direct colour."""
    codes = iter(int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code in (38, 48):
            _, red, green, blue = (next(codes) for _ in range(4))
            rgb = (red, green, blue)
            pen = pen._replace(ink=rgb) if code == 38 else pen._replace(paper=rgb)
        elif code in (0, 1):
            pen = pen._replace(bold=True) if code else Pen()
    return pen


@functools.cache
def tile(glyph: str, pen: Pen) -> Image.Image:
    image = Image.new("RGB", (WIDTH, HEIGHT), pen.paper)
    if glyph in "▀▄":
        top = 0 if glyph == "▀" else HEIGHT // 2
        image.paste(pen.ink, (0, top, WIDTH, top + HEIGHT // 2))
    else:
        font = ImageFont.truetype(f"DejaVuSansMono{'-Bold' * pen.bold}.ttf", 15)
        ImageDraw.Draw(image).text((0, 0), glyph, pen.ink, font)
    return image


def paint(screen: str) -> Image.Image:
    image = Image.new("RGB", (COLUMNS * WIDTH, ROWS * HEIGHT), Pen().paper)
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


def film(tmux: list[str], until: str, linger_ms: int) -> Iterator[str]:
    """Yields the screen at a steady rate, until some time after a word has appeared on it."""
    due = time.monotonic()
    while linger_ms > 0:
        screen = subprocess.check_output([*tmux, "capture-pane", "-peN"], encoding="utf-8")
        if "seed" in screen:
            yield screen
        linger_ms -= FRAME_MS * (until in screen)
        due += FRAME_MS / 1000
        time.sleep(max(due - time.monotonic(), 0))


def play(karst: str, socket: str) -> list[str]:
    tmux = ["tmux", "-u", "-f", "/dev/null", "-S", socket]
    command = ["env", "-i", "TERM=xterm-256color", "COLORTERM=truecolor", "LC_ALL=C.UTF-8", karst]
    subprocess.check_call([*tmux, "start", ";", "set", "-g", "status", "off", ";", "new", "-d",
                           "-x", str(COLUMNS), "-y", str(ROWS), *command, *GAME])
    try:
        search = list(film(tmux, "cost", 1200))
        subprocess.check_call([*tmux, "send-keys", "f"])
        walk = list(film(tmux, "arrived", 1200))
    finally:
        subprocess.check_call([*tmux, "kill-server"])
    # The loop begins in mid-search, which is what a viewer that does not animate will show.
    still = len(search) * 2 // 3
    return search[still:] + walk + search[:still]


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


def main() -> None:
    karst, output = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        frames = index_colours([paint(screen) for screen in play(karst, f"{folder}/tmux")])
    frames[0].save(output, save_all=True, append_images=list(map(changes, frames, frames[1:])),
                   duration=FRAME_MS, loop=0, transparency=CLEAR, disposal=1, optimize=False)


if __name__ == "__main__":
    main()
