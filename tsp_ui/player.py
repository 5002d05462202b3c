"""The browser player in a page."""

from tsp_core.playback import Playback
from tsp_core.reference import Reference


def show_player(
    *playbacks: Playback, reference: Reference | None, key: str, start: int | None = 0
) -> None:
    """Show one playback, or two of the same cities side by side and stepped together.

    It opens after `start` steps (None: at the end). To move it later, set `Workspace.step`.
    """
