"""The tour behind the point or row that was picked."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from tsp_core import Run
from tsp_core.figures.tour_map import phase_layers, tour_map
from tsp_core.formatting import format_gap, format_length
from tsp_core.layout import layout
from tsp_core.reference import Reference
from tsp_core.statistics import PAPER_RULE
from tsp_ui.explore.picking import chart
from tsp_ui.frame import open_in_player
from tsp_ui.text import plain
from tsp_ui.workspace import Origin, current_workspace


def plots_and_tour() -> tuple[DeltaGenerator, DeltaGenerator]:
    plots, tour = st.columns([3, 2], gap="medium")
    return plots, tour


def tour_panel(
    run: Run, reference: Reference | None, origin: Origin = None, hint: str = "a point"
) -> None:
    """`origin` is that of the run's cities, if they are not the chosen ones."""
    with st.container(key="tour-panel", border=True, gap="xsmall"):
        title = f"{run.instance.name}: {run.exponents}" if origin else str(run.exponents)
        st.markdown(f"**{plain(title)}**")
        if run.rule != PAPER_RULE:
            st.markdown(plain(str(run.rule)))
        st.markdown(plain(f"Length {format_length(run.length)}{_standing(run, reference)}"))
        figure = tour_map(run.instance, phase_layers(run), reference, height=330)
        chart(figure, "tour", f"Map of the tour for {run.exponents}")
        if caveat := layout(run.instance).caveat:
            st.caption(plain(caveat))
        with st.container(horizontal=True, vertical_alignment="center"):
            opened = st.button("Open in the player", type="primary")
            st.caption(f"Click {hint} to see its tour.")
    if opened:
        if origin:
            current_workspace().choose(run.instance, origin)
        open_in_player(run.exponents, run.rule)


def _standing(run: Run, reference: Reference | None) -> str:
    if reference is None:
        return ""
    if run.length <= reference.length:
        return f", that of the {reference.noun}"
    return f", {format_gap(reference.gap(run.length))} above the {reference.noun}"
