"""Progress in a page."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from tsp_core.progress import Progress


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    slot = st.empty()

    def report(share: float) -> None:
        slot.progress(min(share, 1.0), label)

    yield report
    slot.empty()
