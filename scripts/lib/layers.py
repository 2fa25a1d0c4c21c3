"""Checks the shape of the source.

Includes point one way and form no circle, only src/tui includes curses, and no two types share a
name.
"""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# A top folder may include itself and those of an earlier layer.
LAYERS = ["base", "world", "graph_layout", "search generate formats", "store check",
          "board", "game", "view", "export tui", "cli"]
RANKS = {folder: rank for rank, layer in enumerate(LAYERS) for folder in layer.split()}
INCLUDE = re.compile(r'\s*#\s*include\s*([<"])([^>"]+)')
CURSES = re.compile(r"(.*/)?(n?curses|term|termcap)\.h")
TYPE_NAME = re.compile(r"^(?:\}|typedef (?!struct \w+ \w+;).*) ([A-Z]\w*);", re.MULTILINE)

# For each module (a .c with its .h), the modules that it includes.
Uses = dict[str, set[str]]


def layer_fault(folder: str, quote: str, header: str) -> str:
    if CURSES.fullmatch(header):
        return "" if folder == "tui" else "only src/tui may include"
    other = header.split("/")[0]
    if other not in RANKS:
        return "a path from src is wanted for" if quote == '"' else ""
    return "" if other == folder or RANKS[other] < RANKS[folder] else \
        f"src/{folder} may not include"


def circles(uses: Uses) -> Iterator[str]:
    """Names circles until none is left, dropping one include of each from `uses`."""
    while True:
        try:
            TopologicalSorter(uses).prepare()
            return
        except CycleError as error:
            circle = error.args[1][::-1]
            uses[circle[0]].remove(circle[1])
            yield "include circle: " + " -> ".join(circle)


def repeated_type_names(source: Path) -> Iterator[str]:
    homes: dict[str, Path] = {}
    for path in sorted(source.rglob("*.[ch]")):
        for name in TYPE_NAME.findall(path.read_text(encoding="utf-8")):
            if homes.setdefault(name, path) != path:
                yield f"{path}: the type {name} is also defined in {homes[name]}"


def faults(source: Path) -> Iterator[str]:
    uses: Uses = {}
    for path in sorted(source.rglob("*.[ch]")):
        folder = path.relative_to(source).parts[0]
        module = path.relative_to(source).with_suffix("").as_posix()
        if folder not in RANKS:
            yield f"{path}: src/{folder} is in no layer"
            continue
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if not (include := INCLUDE.match(line)):
                continue
            if what := layer_fault(folder, include[1], include[2]):
                yield f"{path}:{number}: {what} {include[2]}"
            if include[1] == '"' and (other := include[2].removesuffix(".h")) != module:
                uses.setdefault(module, set()).add(other)
    yield from circles(uses)
    yield from repeated_type_names(source)


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)
