"""Where the app's scripts are, and how Streamlit is started on them."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def app_script() -> Path:
    """app.py: inside this package when installed from a wheel, beside it in a checkout."""
    installed = _PACKAGE / "site" / "app.py"
    return installed if installed.is_file() else _PACKAGE.parent / "app.py"
