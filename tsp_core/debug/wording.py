"""Links and differences in words, for the page and the command alike."""

from collections.abc import Sequence

from tsp_core.arrays import Ints
from tsp_core.debug.differences import Difference
from tsp_core.formatting import format_length
from tsp_core.instance import Instance


def link_names(instance: Instance, pairs: Ints, most: int | None = None) -> str:
    names = [f"{instance.label(a)}–{instance.label(b)}" for a, b in pairs[:most].tolist()]
    rest = len(pairs) - len(names)
    return ", ".join(names) + (f" and {rest:,} more" if rest else "")


def signed_length(value: float) -> str:
    return ("−" if value < 0 else "+") + format_length(abs(value))


def exchange(instance: Instance, difference: Difference, most: int = 3) -> str:
    extra, missed = (
        link_names(instance, each, most) for each in (difference.extra, difference.missed)
    )
    return f"{extra} instead of {missed}"


def difference_rows(instance: Instance, found: Sequence[Difference]) -> list[list[str | float]]:
    """A table with a header, for a spreadsheet."""
    rows: list[list[str | float]] = [["rank", "cost", "links", "extra", "missed"]]
    for rank, each in enumerate(found, 1):
        names = [link_names(instance, pairs) for pairs in (each.extra, each.missed)]
        rows.append([rank, each.cost, len(each.extra), *names])
    return rows
