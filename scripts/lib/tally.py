"""Sums up Meson's test log by cmocka's test cases, where Meson counts only programs."""

import json
import re
import sys
from collections import Counter


def tally(result: str, output: str) -> Counter[str]:
    started = output.count("[ RUN      ]")
    passed = output.count("[       OK ]")
    skipped = sum(int(n) for n in re.findall(r"\[  SKIPPED \] (\d+) test", output))
    if result not in ("OK", "SKIP"):
        # A crash or a leak fails the program without failing a case.
        return Counter(passed=passed, skipped=skipped, failed=max(started - passed - skipped, 1))
    if not started:
        return Counter(["passed" if result == "OK" else "skipped"])
    return Counter(passed=passed, skipped=started - passed)


def main(path: str) -> None:
    total: Counter[str] = Counter()
    with open(path, encoding="utf-8", errors="replace") as log:
        for line in log:
            program = json.loads(line)
            total += tally(program["result"], program["stdout"] + program.get("stderr", ""))
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")


if __name__ == "__main__":
    main(sys.argv[1])
