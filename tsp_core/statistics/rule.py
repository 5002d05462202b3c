"""Which statistics stand for μ and σ, and over which distances."""

from dataclasses import dataclass


@dataclass(frozen=True)
class StatisticsRule:
    """By default the paper's: mean and standard deviation of the distances to all other cities."""

    mu: str = "mean"
    sigma: str = "std"
    nearest: int | None = None
    """Count only this many nearest cities."""
    share: float | None = None
    """Count only this share of the other cities, nearest first."""


PAPER_RULE = StatisticsRule()
