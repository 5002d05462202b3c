"""Cities from files and pasted text, told apart by their content.

Whatever a reader assumes goes into the instance's `notes`; whatever it cannot use raises
`InputError`.
"""

from tsp_core.reading.decoding import Decoded, decode
from tsp_core.reading.files import read_file
from tsp_core.reading.options import NO_COLUMN, ReadOptions
from tsp_core.reading.previewing import Preview, preview
from tsp_core.reading.reader import read
from tsp_core.reading.sources import Kind

__all__ = [
    "NO_COLUMN",
    "Decoded",
    "Kind",
    "Preview",
    "ReadOptions",
    "decode",
    "preview",
    "read",
    "read_file",
]
