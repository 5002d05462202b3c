import json
import subprocess
import sys

import pytest


@pytest.fixture
def check(tourlab, tmp_path):
    """Check a tour of a 4 by 3 rectangle with a fifth city in the middle of one side."""
    (tmp_path / "cities.csv").write_text("name,x,y\nA,0,0\nB,2,0\nC,4,0\nD,4,3\nE,0,3\n")

    def call(tour, *flags):
        (tmp_path / "tour.txt").write_text(tour, encoding="utf-8")
        return tourlab("check", tmp_path / "cities.csv", tmp_path / "tour.txt", *flags)

    return call


def test_a_valid_tour(check):
    finished = check("A B C E D", "--json")
    record = json.loads(finished.out)
    assert finished.status == 0
    assert [record[key] for key in ("valid", "length", "crossings")] == [True, 18, 1]
    assert record["missing"] == record["repeated"] == []


def test_a_broken_tour_has_status_1_and_counts_from_1(check):
    finished = check("[0, 1, 2, 1, 9]", "--json")
    record = json.loads(finished.out)
    assert (finished.status, record["valid"]) == (1, False)
    assert (record["missing"], record["repeated"], record["unknown"]) == ([4, 5], [2], ["9"])
    assert "Cities are numbered from 0." in record["notes"]
    assert "Missing: D, E." in check("[0, 1, 2, 1, 9]").out


def test_the_numbering_can_be_set(check):
    assert "Missing: A." in check("1 2 3 4", "--numbering", "0").out


def test_two_tours_are_compared(check, tmp_path):
    (tmp_path / "other.txt").write_text("1 2 3 4 5")
    out = check("A B C E D", "--against", tmp_path / "other.txt").out
    assert "4 (28.57%) longer than the other tour" in out
    assert "+4  A–D, C–E instead of" in out


def test_an_unreadable_tour_has_status_2(check, tourlab):
    for finished, cause in (
        (check("no such cities"), "No entry"),
        (tourlab("check", "att48", "nowhere.tour"), "Cannot read nowhere.tour"),
    ):
        assert (finished.status, finished.out) == (2, "")
        assert cause in finished.err


def test_a_published_tour_under_both_metrics(tourlab, tsplib):
    path = tsplib / "eil76.opt.tour"
    assert "matches under the tsplib metric" in tourlab("check", "eil76", path).out
    record = json.loads(tourlab("check", "eil76", path, "--metric", "tsplib", "--json").out)
    assert record["length"] == record["stated_length"] == record["against"]["length"] == 538


def test_a_check_does_not_load_the_compiler(tmp_path):
    (tmp_path / "tour.txt").write_text(str(list(range(48))))
    script = (
        "import sys; from tsp_ui.cli import main; "
        "sys.exit(main(['check', 'att48', 'tour.txt']) or 'numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path).returncode == 0
