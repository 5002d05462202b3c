"""The reference tour in a page."""

import streamlit as st

from tsp_core import Instance
from tsp_core.optimum import stored_reference
from tsp_core.reference import Reference
from tsp_core.tours import Tour


def current_reference(instance: Instance, *tours: Tour) -> Reference | None:
    """The reference tour for these cities, no longer than any of the valid `tours` on show."""
    stored = stored_reference(instance)
    return stored and stored.challenged(instance, *tours)


def reference_panel(instance: Instance) -> None:
    """The reference's standing and its controls. Call it once a page, in the sidebar, last."""
    st.caption("No reference tour.")
