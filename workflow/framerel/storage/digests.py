"""Short fingerprints of data and of files."""

import hashlib
import json
from functools import lru_cache
from pathlib import Path

_LENGTH = 16


def digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data).encode()).hexdigest()[:_LENGTH]


def file_digest(path: Path) -> str | None:
    """None if there is no such file."""
    return _content_digest(path, state) if (state := file_state(path)) else None


def file_state(path: Path) -> tuple[int, ...] | None:
    """Changes whenever the file is written."""
    try:
        stat = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return None
    return stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns


@lru_cache(maxsize=4096)  # Every batch of a frame reads the same samples.
def _content_digest(path: Path, state: tuple[int, ...]) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:_LENGTH]
