"""Optimal tours and lower bounds. Importing this loads no solver."""

from tsp_core.optimum.stored import stored_reference

__all__ = ["stored_reference"]
