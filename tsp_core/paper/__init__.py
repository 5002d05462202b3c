"""The paper's figures, and the same figures computed."""

from tsp_core.paper.printed import Table1Row, Table3Row, table1, table2, table3

__all__ = ["Table1Row", "Table3Row", "table1", "table2", "table3"]
