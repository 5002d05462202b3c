"""TSPLIB's format. Files are checked and put in strict form before tsplib95 parses them."""

from tsp_core.reading.tsplib.parts import is_tsplib
from tsp_core.reading.tsplib.problem import read_tsplib

__all__ = ["is_tsplib", "read_tsplib"]
