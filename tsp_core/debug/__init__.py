"""Where a tour loses, and why. Nothing here is compiled, so a check starts at once."""

from tsp_core.debug.crossings import Crossings, find_crossings
from tsp_core.debug.diagnosis import Diagnosis, diagnose
from tsp_core.debug.differences import Difference, differences
from tsp_core.debug.gap_growth import GapGrowth, gap_growth
from tsp_core.debug.what_if import Variation, forbid_link, force_link
from tsp_core.debug.why_not import why_not

__all__ = [
    "Crossings",
    "Diagnosis",
    "Difference",
    "GapGrowth",
    "Variation",
    "diagnose",
    "differences",
    "find_crossings",
    "forbid_link",
    "force_link",
    "gap_growth",
    "why_not",
]
