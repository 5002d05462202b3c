"""Distance functions, vectorised: each takes two arrays of points that broadcast."""

from collections.abc import Callable

import numpy as np

from tsp_core.arrays import Floats

EARTH_RADIUS_KM = 6371.0088

DistanceFunction = Callable[[Floats, Floats], Floats]


def euclidean(a: Floats, b: Floats) -> Floats:
    return np.sqrt(_squared(a, b))


def unit_vectors(lon_lat: Floats) -> Floats:
    """Place longitudes and latitudes, in degrees, on the unit sphere."""
    lon, lat = np.radians(lon_lat).T
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def great_circle(a: Floats, b: Floats) -> Floats:
    """Kilometres between points on the unit sphere."""
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(euclidean(a, b) / 2, 1.0))


def geo_degrees(degrees_minutes: Floats) -> Floats:
    """Turn TSPLIB's DDD.MM into decimal degrees."""
    degrees = np.trunc(degrees_minutes)
    return degrees + 5.0 * (degrees_minutes - degrees) / 3.0


def _squared(a: Floats, b: Floats) -> Floats:
    total = np.square(a[..., 0] - b[..., 0])
    for axis in range(1, a.shape[-1]):
        total = total + np.square(a[..., axis] - b[..., axis])
    return total


def _nearest_whole(values: Floats) -> Floats:
    return np.floor(values + 0.5)


def _rounded_euclidean(a: Floats, b: Floats) -> Floats:
    return _nearest_whole(euclidean(a, b))


def _manhattan(a: Floats, b: Floats) -> Floats:
    return _nearest_whole(np.abs(a - b).sum(axis=-1))


def _maximum(a: Floats, b: Floats) -> Floats:
    return _nearest_whole(np.abs(a - b).max(axis=-1))


def _geo(a: Floats, b: Floats) -> Floats:
    # TSPLIB's published optima depend on its short π and its own radius.
    a, b = (3.141592 * geo_degrees(points) / 180.0 for points in (a, b))
    across = np.cos(a[..., 1] - b[..., 1])
    apart, together = np.cos(a[..., 0] - b[..., 0]), np.cos(a[..., 0] + b[..., 0])
    cosine = 0.5 * ((1.0 + across) * apart - (1.0 - across) * together)
    return np.floor(6378.388 * np.arccos(np.clip(cosine, -1.0, 1.0)) + 1.0)


def _xray(speeds: tuple[float, float, float]) -> DistanceFunction:
    def slowest_motor(a: Floats, b: Floats) -> Floats:
        moves = np.abs(a - b)
        moves[..., 0] = np.minimum(moves[..., 0], np.abs(moves[..., 0] - 360))
        return _nearest_whole(100 * (moves / speeds).max(axis=-1))

    return slowest_motor


TSPLIB_FUNCTIONS: dict[str, DistanceFunction] = {
    "EUC_2D": _rounded_euclidean,
    "EUC_3D": _rounded_euclidean,
    "CEIL_2D": lambda a, b: np.ceil(euclidean(a, b)),
    "ATT": lambda a, b: np.ceil(np.sqrt(_squared(a, b) / 10.0)),
    "MAN_2D": _manhattan,
    "MAN_3D": _manhattan,
    "MAX_2D": _maximum,
    "MAX_3D": _maximum,
    "GEO": _geo,
    "XRAY1": _xray((1.0, 1.0, 1.0)),
    "XRAY2": _xray((1.25, 1.5, 1.15)),
}
