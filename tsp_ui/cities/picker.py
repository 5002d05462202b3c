"""The sidebar's choice of cities."""

import streamlit as st

from tsp_ui.text import plain
from tsp_ui.workspace import Workspace


def city_picker(workspace: Workspace) -> None:
    st.caption(plain(f"{workspace.instance.name}: {len(workspace.instance):,} cities"))
