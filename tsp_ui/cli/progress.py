"""Progress in a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from tsp_core.progress import Progress


@contextmanager
def terminal_progress(label: str) -> Iterator[Progress]:
    def report(share: float) -> None:
        if sys.stderr.isatty():
            print(f"\r{label} {share:.0%}", end="", file=sys.stderr)

    yield report
