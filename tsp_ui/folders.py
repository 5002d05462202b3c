"""Where the app's scripts and browser files are."""

from importlib.resources import files
from pathlib import Path

_PACKAGE = Path(__file__).parent

BROWSER_FOLDER = _PACKAGE / "browser"


def app_script() -> Path:
    """app.py: inside this package when installed from a wheel, beside it in a checkout."""
    installed = _PACKAGE / "site" / "app.py"
    return installed if installed.is_file() else _PACKAGE.parent / "app.py"


def plotly_script() -> Path:
    """plotly.js as the plotly wheel ships it, which spares both a CDN and a copy of our own."""
    return Path(str(files("plotly") / "package_data" / "plotly.min.js"))
