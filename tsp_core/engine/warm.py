"""What the warm-up calls to compile, or load, every kernel of the engine."""

import numpy as np

from tsp_core.engine.batches import measure_runs
from tsp_core.engine.linking import Choice, empty_desk, link
from tsp_core.engine.neighbours import nearest_neighbours
from tsp_core.engine.sums import deviation_sums
from tsp_core.engine.tree import tree_of
from tsp_core.equations import Scorer
from tsp_core.exponents import FIGURE_3_EXPONENTS
from tsp_core.instance import Instance
from tsp_core.progress import silent
from tsp_core.statistics import PAPER_RULE


def warm() -> None:
    triangle = Instance("triangle", np.array([[0, 0], [3, 0], [0, 4]]))
    cities, tree = np.arange(3), tree_of(triangle)
    deviation_sums(triangle, cities, np.zeros(3), silent)
    link(tree, cities, Choice.of(Scorer(np.ones(3), False, 1)), empty_desk(tree))
    measure_runs(triangle, [FIGURE_3_EXPONENTS], PAPER_RULE, silent)
    # Enough cities for the tree to branch.
    nearest_neighbours(Instance("line", np.arange(64.0).reshape(32, 2)), 1)
