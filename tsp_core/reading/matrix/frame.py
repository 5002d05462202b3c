"""What surrounds a matrix's numbers: a header of labels, and a label for each row."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tsp_core.reading.grid import Grid
from tsp_core.reading.labels import counts_up
from tsp_core.reading.numbers import is_number, is_placeholder
from tsp_core.reading.splitting import Row


class Strip(NamedTuple):
    """A row of the matrix, with its label apart."""

    line: int
    label: str
    cells: list[str]


@dataclass(frozen=True)
class Frame:
    header: Row | None
    first_line: int
    margin: int
    """The number of empty columns on the left."""
    label_at: int | None
    """Where a row's label is: 0, or -1 for a road atlas's names along the diagonal."""

    @property
    def titles(self) -> list[str]:
        return [title for title in self.header.cells if title] if self.header else []

    def strip(self, row: Row) -> Strip:
        cells = row.cells[self.margin :]
        label = cells.pop(self.label_at) if cells and self.label_at is not None else ""
        return Strip(row.line, label, cells)


def is_gap(cell: str) -> bool:
    """Whether the cell is left open, as the diagonal or one triangle may be."""
    return cell in ("", "x", "X") or is_placeholder(cell)


def is_word(cell: str) -> bool:
    return not is_number(cell) and not is_gap(cell)


def find_frame(grid: Grid) -> Frame | None:
    """The frame that the rows would have if they were a matrix."""
    head = grid.head
    start = next((at for at in range(len(head)) if _starts_numbers(head[at:])), None)
    if start is None:
        return None
    above, body = head[:start], [row for row in head[start:] if _has_distances(row)]
    header = None
    if len(body) > 2 and _is_header(body[0], body[1:]):
        header, body = body[0], body[1:]
    margin = min(next(at for at, cell in enumerate(row.cells) if cell) for row in body)
    label_at = _label_position(body, margin, header)
    first_line = body[0].line
    rows_above = [row for row in head if (header.line if header else 0) < row.line < first_line]
    if label_at is not None and rows_above and _is_opening_label(rows_above[-1], body[0], margin):
        first_line, above = rows_above[-1].line, above[:-1]
    if not header and above and sum(map(bool, above[-1].cells)) >= 2:
        header = above[-1]
    return Frame(header, first_line, margin, label_at)


def _has_distances(row: Row) -> bool:
    """Numbers, with at most a label at either end. The first cells tell enough."""
    cells = [cell for cell in row.cells if cell][:40]
    words = sum(map(is_word, cells))
    return any(map(is_number, cells)) and words <= max(1, (len(cells) - 1) // 3)


def _starts_numbers(rows: Sequence[Row]) -> bool:
    """Whether the first row is the matrix's first, and not a count or a title with a year."""
    if not _has_distances(rows[0]):
        return False
    widths = [sum(not is_gap(cell) for cell in row.cells) for row in rows[:3]]
    if widths[0] > 2 or len(widths) < 2:
        return True
    steady = (
        len(widths) < 3
        or widths[2] - widths[1] == widths[1] - widths[0]
        or widths[0] == 2 > widths[1]
    )
    return abs(widths[1] - widths[0]) <= 1 and (steady or not _has_distances(rows[2]))


def _is_header(row: Row, rest: Sequence[Row]) -> bool:
    """Whether labels that are numbers head the columns, as pandas' 0, 1, 2, ... do."""
    titles = [cell for cell in row.cells if cell]
    labels = [next(cell for cell in each.cells if cell) for each in rest]
    size = min(len(labels), len(titles) - 1)
    if size >= 2 and labels[:size] == titles[1 : size + 1] and not is_number(titles[0]):
        return True
    if len(titles) > 2 and labels[:size] == titles[:size] and row.cells[0] == "":
        return True
    numbered = len(titles) > 2 and counts_up(titles) and titles[0] in ("0", "1")
    first = [cell for cell in rest[0].cells if cell]
    starts_at_zero = is_gap(first[0]) or not first[0].strip("0.,")
    return numbered and (starts_at_zero or len(first) == len(titles) + 1)


def _label_position(body: Sequence[Row], margin: int, header: Row | None) -> int | None:
    firsts = [row.cells[margin] for row in body]
    if sum(map(is_word, firsts)) > len(body) / 2:
        return 0
    if sum(is_word(row.cells[-1]) for row in body) > len(body) / 2:
        return -1
    if header and len(set(firsts)) == len(firsts) and set(firsts) <= set(header.cells):
        return 0
    own_zeros = all(
        is_gap(cell) or not cell.strip("0.,")
        for at, row in enumerate(body)
        for cell in row.cells[margin + at : margin + at + 1]
    )
    return 0 if counts_up(firsts) and firsts[0] in ("0", "1") and not own_zeros else None


def _is_opening_label(row: Row, first: Row, margin: int) -> bool:
    """In a lower triangle without its diagonal, the first city has a name and no distance."""
    opening = [cell for cell in row.cells[margin:] if not is_gap(cell)]
    numbers = [cell for cell in first.cells if is_number(cell)]
    return len(opening) == 1 and len(numbers) == 1 and bool(numbers[0].strip("0.,"))
