"""Checks that includes point one way, and that only src/tui includes curses."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A folder may include itself and those of a lower rank.
RANKS = {"base": 0, "world": 1, "search": 2, "generate": 2, "formats": 2,
         "game": 3, "view": 4, "tui": 5, "cli": 6}
INCLUDE = re.compile(r'\s*#\s*include\s*([<"])([^>"]+)')
CURSES = re.compile(r"(.*/)?(n?curses|term|termcap)\.h")


def fault(folder: str, quote: str, header: str) -> str:
    if CURSES.fullmatch(header):
        return "" if folder == "tui" else "only src/tui may include"
    other = header.split("/")[0]
    if other == folder or (other not in RANKS and quote == "<"):
        return ""
    if other not in RANKS:
        return "a path from src is wanted for" if "/" in header else ""
    return "" if RANKS[other] < RANKS[folder] else f"src/{folder} may not include"


def faults(source: Path) -> Iterator[str]:
    for path in sorted(source.rglob("*.[ch]")):
        folder = path.relative_to(source).parts[0]
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            include = INCLUDE.match(line)
            if include and (what := fault(folder, include[1], include[2])):
                yield f"{path}:{number}: {what} {include[2]}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)
