"""Coordinates that keep to the format, which are the ones that tsplib95 reads right."""

import re
from collections.abc import Sequence

from tsp_core.reading.lines import Line, split_lines
from tsp_core.reading.tsplib.parts import Section

# The bounds on digits keep every such number within the limit on magnitudes.
_NUMBER = r"[-+]?(?:[0-9]{1,20}+(?:\.[0-9]*+)?|\.[0-9]++)(?:[eE][-+]?0?[0-7]?[0-9])?"


def strict_rows(section: Section, axes: int) -> Sequence[Line]:
    """The rows, if each is a whole id and `axes` plain numbers; otherwise none."""
    lines, comments = split_lines(section.text, section.line)
    row = re.compile(rf"[ \t]*+[0-9]{{1,18}}+(?:[ \t]++{_NUMBER}){{{axes}}}[ \t]*+")
    return lines if not comments and all(row.fullmatch(text) for _, text in lines) else ()


def parse_strict(rows: Sequence[str]) -> dict[int, list[float]]:
    """The coordinates by id. The section's own parser is spared the search for keywords."""
    from tsplib95.models import StandardProblem

    field = StandardProblem.fields_by_keyword["NODE_COORD_SECTION"]
    points: dict[int, list[float]] = field.parse("\n".join(map(str.strip, rows)))
    return points
