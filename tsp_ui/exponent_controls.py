"""The sidebar's exponents: one combination on sliders, or the best of a sweep."""

from dataclasses import replace

import streamlit as st

from tsp_core import Exponents, InputError, Run, run, sweep
from tsp_core.exponent_text import format_values, parse_exponents, parse_values
from tsp_core.exponents import NAMES, SYMBOLS
from tsp_core.limits import MAX_EXPONENT
from tsp_ui.memory import remembered
from tsp_ui.progress import progress_bar
from tsp_ui.rule_controls import rule_controls
from tsp_ui.text import show_error
from tsp_ui.workspace import Workspace

MEANINGS = {
    "alpha": "Remote cities first",
    "beta": "Wide spread first",
    "gamma": "Prefer near cities",
    "delta": "Prefer remote cities",
    "epsilon": "Prefer wide spread",
}
LABELS = {name: f"{MEANINGS[name]} ({s})" for name, s in zip(NAMES, SYMBOLS, strict=True)}
_RANKING, _CHOICE = NAMES[:2], NAMES[2:]
_MODES = {False: "Sliders", True: "Best of a sweep"}
_SLIDER_RANGE = (-1.0, 2.0)
_EQUATION_HELP = (
    "Equation 1 ranks the cities. μ is the mean of a city's distances to the others, so it is high "
    "for a remote city; σ, the spread, is their standard deviation.",
    "Equation 2 scores each candidate j for the chooser i, at distance d.",
)


def exponent_controls(workspace: Workspace) -> Run:
    """Draw the controls, and return the run that they ask for."""
    _mode_switch(workspace)
    equations = []
    with st.container(key="exponents"):
        for names in (_RANKING, _CHOICE):
            equations.append(st.empty())
            for name in names:
                (_value_set if workspace.sweeping else _slider)(workspace, name)
    if not workspace.sweeping:
        _typed_exponents(workspace)
    outcome = st.container()
    rule_controls(workspace)
    with outcome:
        result = _best_of_sweep(workspace) if workspace.sweeping else _single_run(workspace)
    for slot, equation, tip in zip(
        equations, _equations(result.exponents), _EQUATION_HELP, strict=True
    ):
        slot.markdown(equation, help=tip)
    return result


def _equations(exponents: Exponents) -> tuple[str, str]:
    alpha, beta, gamma, delta, epsilon = (f"{{{value:.4g}}}" for value in exponents)
    return (
        rf"**Who chooses** $\;p_i = \mu_i^{alpha}\,\sigma_i^{beta}$",
        rf"**Whom** $\;c_j = \mu_j^{delta}\,\sigma_j^{epsilon} \big/\, d_{{ij}}^{gamma}$",
    )


def _mode_switch(workspace: Workspace) -> None:
    def switched() -> None:
        workspace.sweeping = st.session_state.exponent_mode

    st.session_state.exponent_mode = workspace.sweeping
    st.segmented_control(
        "How the exponents are set",
        list(_MODES),
        format_func=_MODES.__getitem__,
        key="exponent_mode",
        required=True,
        on_change=switched,
        label_visibility="collapsed",
        width="stretch",
    )


def _slider(workspace: Workspace, name: str) -> None:
    def moved() -> None:
        value = round(st.session_state[f"slider_{name}"], 10)
        workspace.exponents = replace(workspace.exponents, **{name: value})

    value = st.session_state[f"slider_{name}"] = getattr(workspace.exponents, name)
    low, high = _SLIDER_RANGE
    if not low <= value <= high:
        low, high = -float(MAX_EXPONENT), float(MAX_EXPONENT)
    st.slider(
        LABELS[name], low, high, step=0.05, format="%g", key=f"slider_{name}", on_change=moved
    )


def _typed_exponents(workspace: Workspace) -> None:
    def typed() -> None:
        try:
            workspace.exponents = parse_exponents(st.session_state.typed_exponents)
        except InputError as error:
            st.session_state.typed_exponents_error = error

    if (error := st.session_state.pop("typed_exponents_error", None)) is None:
        st.session_state.typed_exponents = format_values(workspace.exponents)
    with st.container(key="typed-exponents"):
        st.text_input(
            "α, β, γ, δ, ε",
            key="typed_exponents",
            on_change=typed,
            help=f"Type any five numbers within ±{MAX_EXPONENT}. Fractions such as 1/3 work too.",
        )
    if error:
        show_error(error)


def _value_set(workspace: Workspace, name: str) -> None:
    key = f"values_{name}"

    def typed() -> None:
        try:
            workspace.sets = replace(workspace.sets, **{name: parse_values(st.session_state[key])})
        except InputError as error:
            st.session_state[f"{key}_error"] = error

    if (error := st.session_state.pop(f"{key}_error", None)) is None:
        st.session_state[key] = format_values(getattr(workspace.sets, name))
    st.text_input(LABELS[name], key=key, on_change=typed, placeholder="0, 0.5, 1 or 0:2:0.25")
    if error:
        show_error(error)


def _single_run(workspace: Workspace) -> Run:
    inputs = (workspace.instance, workspace.exponents, workspace.rule)

    def compute() -> Run:
        with progress_bar("Linking the cities", inputs) as progress:
            return run(*inputs, progress)

    return remembered("run", inputs, compute)


def _best_of_sweep(workspace: Workspace) -> Run:
    inputs = (workspace.instance, workspace.sets, workspace.rule)

    def compute() -> Run:
        with progress_bar(f"Sweeping {len(workspace.sets):,} combinations", inputs) as progress:
            return sweep(*inputs, progress).best

    best = remembered("best of sweep", inputs, compute)
    workspace.exponents = best.exponents
    st.caption(f"Best of {len(workspace.sets):,} runs: {best.exponents}")
    return best
