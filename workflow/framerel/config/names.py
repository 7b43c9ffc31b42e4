"""Users' names as folders. Snakemake reads braces as wildcards, and cluster executors quote loosely."""

import hashlib
import os
import re
from collections.abc import Iterable

MAX_NAME_BYTES = 200
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?|.*\.", re.IGNORECASE)


def folder_for(name: str) -> str:
    """The name itself if it is plain. Otherwise a plain stand-in."""
    if re.fullmatch(r"\w[\w.+-]*", name) and not (os.name == "nt" and _RESERVED_ON_WINDOWS.fullmatch(name)):
        return name
    plain = re.sub(r"\W+", "_", name)[:40]
    return f"{plain}-{hashlib.sha256(name.encode()).hexdigest()[:8]}"


def check_name(name: str) -> str:
    if name.strip() in ("", ".", "..") or re.search(r"[/\0]", name) or len(name.encode()) > MAX_NAME_BYTES:
        raise ValueError(
            f"{name!r} cannot name a folder: it is empty, holds a '/' or exceeds {MAX_NAME_BYTES} bytes"
        )
    return name


def first_clash(names: Iterable[str]) -> tuple[int, int] | None:
    """The places of two names that would share a folder, on file systems that ignore letter case too."""
    seen: dict[str, int] = {}
    for place, name in enumerate(names):
        if (first := seen.setdefault(folder_for(name.casefold()), place)) != place:
            return first, place
    return None
