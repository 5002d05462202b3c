"""The tour that others are measured against."""

from dataclasses import dataclass, field
from enum import StrEnum

from tsp_core.tours import Tour


class Status(StrEnum):
    PROVEN = "proven"
    PUBLISHED = "published"
    BEST_FOUND = "best-found"
    USER = "user"


@dataclass(frozen=True)
class Reference:
    tour: Tour = field(repr=False)
    length: float
    status: Status
    lower_bound: float | None = None

    @property
    def optimal(self) -> bool:
        return self.status in (Status.PROVEN, Status.PUBLISHED)

    @property
    def noun(self) -> str:
        """What to call it in a legend or a sentence."""
        if self.optimal:
            return "optimal tour"
        return "user's tour" if self.status is Status.USER else "best tour found"

    @property
    def label(self) -> str:
        """How far it can be trusted."""
        return {
            Status.PROVEN: "proven optimal",
            Status.PUBLISHED: "published optimum",
            Status.BEST_FOUND: "best found",
            Status.USER: "your own tour",
        }[self.status]

    def gap(self, length: float) -> float:
        """How much longer `length` is, as a share of this tour's."""
        return max(length / self.length - 1, 0.0) if self.length else 0.0
