"""Tables of distances."""

from tsp_core.reading.matrix.distances import read_matrix
from tsp_core.reading.matrix.frame import Frame, find_frame
from tsp_core.reading.matrix.recognition import looks_like_matrix

__all__ = ["Frame", "find_frame", "looks_like_matrix", "read_matrix"]
