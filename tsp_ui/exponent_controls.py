"""The sidebar's exponents: one combination on sliders, or the best of a sweep."""

from dataclasses import replace

import streamlit as st

from tsp_core import ExponentSets, InputError, Run, run, sweep
from tsp_core.exponent_text import format_values, parse_values
from tsp_core.exponents import NAMES, SYMBOLS
from tsp_core.limits import MAX_EXPONENT
from tsp_ui.memory import remembered
from tsp_ui.progress import progress_bar
from tsp_ui.text import show_error
from tsp_ui.workspace import Workspace

MEANINGS = {
    "alpha": "Remote cities choose first",
    "beta": "Uneven cities choose first",
    "gamma": "Prefer near candidates",
    "delta": "Prefer remote candidates",
    "epsilon": "Prefer uneven candidates",
}
LABELS = {name: f"{MEANINGS[name]} ({s})" for name, s in zip(NAMES, SYMBOLS, strict=True)}


def exponent_controls(workspace: Workspace) -> Run:
    """Draw the controls, and return the run that they ask for."""
    for name in NAMES:
        st.session_state[name] = getattr(workspace.exponents, name)

        def moved(name: str = name) -> None:
            workspace.exponents = replace(workspace.exponents, **{name: st.session_state[name]})

        st.slider(LABELS[name], -10.0, 10.0, step=0.05, key=name, on_change=moved)
    inputs = (workspace.instance, workspace.exponents, workspace.rule)
    return remembered("run", inputs, lambda: run(*inputs))
