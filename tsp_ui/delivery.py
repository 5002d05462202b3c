"""Making sure that what a page has drawn reaches the browser."""

import asyncio
import threading

from streamlit import runtime

_LONGEST_SECONDS = 10


def wait_for_delivery() -> None:
    """Wait until the server has taken over every element drawn so far.

    Streamlit drops what it has not yet taken from a finished run when a fragment's timer starts the
    next. On a busy server that can be half a page, so a page with a timer ends with this call.
    """
    loop = runtime.get_instance().stopped.get_loop() if runtime.exists() else None  # type: ignore[attr-defined]
    if isinstance(loop, asyncio.AbstractEventLoop) and loop.is_running():
        taken = threading.Event()
        loop.call_soon_threadsafe(taken.set)
        taken.wait(_LONGEST_SECONDS)
