"""Maps of μ, σ and priority."""

import streamlit as st

from tsp_core.explore.city_values import city_values_sentence
from tsp_core.figures.explore.city_values import city_value_maps
from tsp_core.layout import layout
from tsp_ui.explore.picking import chart, picked_run
from tsp_ui.explore.two_runs import run_box
from tsp_ui.explore.work import swept
from tsp_ui.text import plain
from tsp_ui.workspace import Workspace


def show(workspace: Workspace) -> None:
    results = swept(workspace)
    shown, sentence, maps = picked_run(results.sweep), st.empty(), st.container()
    run_box("Priority in the run", results, shown, width=420)
    run = results.run(shown.value)
    sentence.markdown(f"**{plain(city_values_sentence(run))}**")
    for column, (title, figure) in zip(maps.columns(3), city_value_maps(run).items(), strict=True):
        with column:
            st.markdown(title, text_alignment="center")
            chart(figure, f"map-{title}", f"Map of the cities by {title}")
    st.caption(plain(f"{run.rule}. {layout(run.instance).caveat or ''}"))
