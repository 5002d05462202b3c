"""Running the race in a page."""

from functools import partial

from tsp_core.rivals import EQUAL_EFFORT, METHODS, one_run
from tsp_core.rivals.race import Finish, Race, enter
from tsp_ui.memory import remembered
from tsp_ui.progress import progress_bar
from tsp_ui.workspace import Workspace


def run_race(workspace: Workspace, equal_effort: bool) -> Race:
    """Each method is remembered, and can be stopped, by itself."""
    methods = dict(METHODS)
    if equal_effort:
        methods |= EQUAL_EFFORT | {"one-run": one_run(workspace.exponents, workspace.rule)}
    entries: dict[str, Finish | str] = {}
    for key, method in methods.items():
        settings = (workspace.exponents, workspace.rule) if key == "one-run" else None
        inputs = (workspace.instance, settings)
        with progress_bar(method.name, inputs, optional=True) as progress:
            work = partial(enter, method, workspace.instance, progress)
            entries[key] = remembered(f"race {key}", inputs, work)
    return Race.of(entries)
