"""Each exponent's share of the variation."""

from collections.abc import Sequence

import plotly.graph_objects as go

from tsp_core import palette
from tsp_core.explore.effects import ROLES, Effect
from tsp_core.figures.explore.style import framed


def shares_figure(effects: Sequence[Effect], height: int = 160) -> go.Figure:
    """A bar's `customdata` is its exponent's axis."""
    both = {
        "y": [f"{ROLES[each.axis]}  <b>{each.symbol}</b> " for each in effects],
        "customdata": [str(each.axis) for each in effects],
        "orientation": "h",
        "hovertemplate": "%{x:.0%}<extra></extra>",
    }
    alone = go.Bar(
        x=[each.alone for each in effects],
        name="Share on its own",
        marker_color=palette.TOUR,
        **both,
    )
    together = go.Bar(
        x=[max(each.total - each.alone, 0) for each in effects],
        name="and together with others",
        marker={"color": palette.TOUR, "pattern": {"shape": "/", "size": 6, "solidity": 0.35}},
        text=[f"{each.total:.0%}" for each in effects],
        textposition="outside",
        cliponaxis=False,
        **both,
    )
    figure = framed(go.Figure([alone, together]), height)
    widest = max((each.total for each in effects), default=1)
    return figure.update_layout(
        barmode="stack",
        xaxis={"visible": False, "range": [0, widest * 1.2]},
        yaxis_autorange="reversed",
    )
