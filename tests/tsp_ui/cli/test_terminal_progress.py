import sys

import pytest

from tsp_ui.cli import progress
from tsp_ui.cli.progress import terminal_progress


def shown(capsys, monkeypatch, *, terminal, quiet_seconds):
    monkeypatch.setattr(progress, "QUIET_SECONDS", quiet_seconds)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    with terminal_progress("Sweeping") as report:
        report(0.25)
    out, err = capsys.readouterr()
    assert not out
    return err


def test_long_work_draws_a_bar_and_erases_it(capsys, monkeypatch):
    _, bar, eraser, rest = shown(capsys, monkeypatch, terminal=True, quiet_seconds=0).split("\r")
    assert bar.startswith("Sweeping [#####...............]  25%")
    assert eraser.isspace()
    assert len(eraser) >= len(bar)
    assert not rest


@pytest.mark.parametrize(("terminal", "quiet_seconds"), [(False, 0), (True, 1000)])
def test_pipes_and_quick_work_get_nothing(capsys, monkeypatch, terminal, quiet_seconds):
    assert not shown(capsys, monkeypatch, terminal=terminal, quiet_seconds=quiet_seconds)
