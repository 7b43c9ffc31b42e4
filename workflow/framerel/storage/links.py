"""A link under the user's own name, beside a folder that could not take it."""

from contextlib import suppress
from pathlib import Path


def link_name(folder: Path, name: str) -> None:
    """Only for people. Nothing reads through it, so a system without links does without."""
    link = folder.parent / name
    if folder.name != name and not link.is_symlink():
        folder.parent.mkdir(parents=True, exist_ok=True)
        if link.exists():  # A copy of the results that followed the link.
            link.rename(folder.parent / f".{folder.name}-copy-{link.stat().st_ino}")
        with suppress(OSError, NotImplementedError):
            link.symlink_to(folder.name, target_is_directory=True)
