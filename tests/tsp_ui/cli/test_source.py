import json

import pytest

from tests.support.city_files import workbook

QUARTER_CIRCLE_KM = 10007.557


@pytest.fixture
def solve(tourlab, tmp_path):
    def call(content, *flags):
        path = tmp_path / "cities"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        finished = tourlab("solve", path, "--json", *flags)
        return json.loads(finished.out) if finished.status == 0 else finished

    return call


def test_flags_choose_the_columns(solve):
    text = "a,b,c\n90,0,0\n0,0,90\n70,90,0\n"
    assert "Cannot tell which" in solve(text).err
    on_globe = solve(text, "--lat", "b", "--lon", "3")
    assert on_globe["metric"] == "great-circle"
    assert on_globe["length"] == pytest.approx(3 * QUARTER_CIRCLE_KM)
    assert on_globe["notes"] == ["Took 'b' as latitude and 'c' as longitude.", "Ignored 'a'."]
    assert solve(text, "--x", "b", "--y", "c")["length"] == pytest.approx(90 * (2 + 2**0.5))


def test_flags_say_how_the_file_is_written(solve):
    assert solve("0;0\n3.000;0\n0;4.000", "--decimal", ",")["length"] == 12_000
    assert solve("0/0\n3/0\n0/4", "--separator", "/")["length"] == 12
    assert solve("9\t9\n0\t0\n3\t0\n0\t4", "--header", "--separator", "tab")["length"] == 12
    assert solve("0 0\n0 90\n90 0", "--degrees")["metric"] == "great-circle"
    book = workbook(A=[[0, 0], [6, 0], [0, 8]], B=[[0, 0], [3, 0], [0, 4]])
    assert solve(book, "--sheet", "B")["length"] == 12


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--x", "1"], "both coordinate columns"),
        (["--x", "1", "--lat", "2"], "not both pairs"),
        (["--separator", "ab"], "one character"),
        (["--metric", "tsplib"], "use euclidean"),
    ],
)
def test_flags_that_cannot_hold_are_refused(solve, flags, cause):
    finished = solve("0 0\n3 0\n0 4", *flags)
    assert (finished.status, finished.out) == (2, "")
    assert cause in finished.err
