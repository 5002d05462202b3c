"""Where cities are drawn."""

from dataclasses import dataclass

from tsp_core.arrays import Floats
from tsp_core.instance import Instance


@dataclass(frozen=True, eq=False)
class Layout:
    points: Floats
    """One x, y a city, to be drawn at equal scales."""
    outlines: Floats | None = None
    """Country outlines in the same plane, with a row of NaN between lines."""
    caveat: str | None = None
    """What a viewer must be told, such as that the picture is approximate."""


def layout(instance: Instance) -> Layout:
    points = instance.display if instance.display is not None else instance.coordinates
    assert points is not None
    return Layout(points[:, :2])
