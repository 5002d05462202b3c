"""Tables with one city to a row."""

from tsp_core.reading.table.cities import read_table
from tsp_core.reading.table.columns import Columns, choose_columns
from tsp_core.reading.table.outline import Outline, find_outline

__all__ = ["Columns", "Outline", "choose_columns", "find_outline", "read_table"]
