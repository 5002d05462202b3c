"""The browser player in a page."""

from uuid import uuid4

import streamlit as st

from tsp_core.playback import Playback
from tsp_core.reference import Reference
from tsp_core.trace import trace
from tsp_ui.components import mount
from tsp_ui.memory import remembered
from tsp_ui.workspace import current_workspace


def show_player(
    *playbacks: Playback,
    reference: Reference | None,
    key: str,
    start: int | None = 0,
    height: int | None = None,
    switch_on: tuple[str, ...] = (),
    compact: bool = False,
) -> None:
    """Show one playback, or two of the same cities side by side and stepped together.

    It opens after `start` steps (None: at the end). To move it later, set `Workspace.step`.
    `height` is in pixels; by default it fills the window. `switch_on` names what is on at first:
    "faults", "sizes", "predict" or "figure". `compact` leaves out the panel, for a narrow column.
    """
    workspace = current_workspace()
    if workspace.step is not None:
        st.session_state[f"{key}-jump"] = {"id": uuid4().hex, "step": workspace.step}
        workspace.step = None
    traced, version = remembered(
        f"{key}-trace",
        (playbacks, reference),
        lambda: (trace(*playbacks, reference=reference), uuid4().hex),
    )
    props = {
        "key": key,
        "trace": traced,
        "version": version,
        "start": start,
        "jump": st.session_state.get(f"{key}-jump"),
        "height": height,
        "compact": compact,
        "switchOn": switch_on,
    }
    mount("player", props, key)
