"""Results on disk, by content. Whatever goes wrong here costs time and nothing else."""

import os
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from tsp_core.optimum.content import Content
from tsp_core.optimum.records import Record, decode, encode
from tsp_core.optimum.stored import stored_record

MAX_BYTES = 50_000_000
MAX_ENTRIES = 1_000
_SUFFIX = ".reference.json"


def cache_folder() -> Path:
    if chosen := os.environ.get("TOURLAB_CACHE"):
        return Path(chosen)
    if sys.platform == "win32":
        usual = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        usual = "~/Library/Caches"
    else:
        usual = os.environ.get("XDG_CACHE_HOME") or "~/.cache"
    return Path(usual, "tourlab").expanduser()


def record_at_hand(content: Content) -> Record | None:
    """The better of what is stored and what is cached."""
    stored = stored_record(content)
    if stored is None:
        return cached_record(content)
    return stored if stored.reference.optimal else stored.merged(cached_record(content))


def cached_record(content: Content) -> Record | None:
    # RuntimeError: an account without a home folder.
    with suppress(OSError, RuntimeError):
        path = _path(content)
        record = decode(path.read_bytes(), content)
        with suppress(OSError):
            os.utime(path)
        return record
    return None


def remember(content: Content, record: Record) -> None:
    with suppress(OSError, RuntimeError):
        path = _path(content)
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        # Written aside and then moved, so that no reader sees half. A leftover is evicted in time.
        handle, draft = tempfile.mkstemp(_SUFFIX, dir=path.parent)
        with os.fdopen(handle, "w", encoding="utf-8") as file:
            file.write(encode(record.merged(cached_record(content)), content))
        Path(draft).replace(path)
        _evict(path.parent)


def _path(content: Content) -> Path:
    return cache_folder() / f"{content.key}{_SUFFIX}"


def _evict(folder: Path) -> None:
    """Keep the entries used last. Other files in the folder are not ours to touch."""
    entries = [(path.stat(), path) for path in folder.glob(f"*{_SUFFIX}")]
    entries.sort(key=lambda entry: entry[0].st_mtime_ns, reverse=True)
    size = 0
    for kept, (status, path) in enumerate(entries):
        size += status.st_size
        if size > MAX_BYTES or kept >= MAX_ENTRIES:
            path.unlink(missing_ok=True)
