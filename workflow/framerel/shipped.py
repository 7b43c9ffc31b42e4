"""The files of published and assumed figures that come with the package.

Spell a file's name out whole where it is used: that is how a step is known to depend on it.
"""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

DATA = Path(__file__).parent / "data"


@cache
def shipped(file: str) -> dict[str, Any]:
    """The content of a YAML file. It is shared between callers, so do not change it."""
    return dict(yaml.load((DATA / file).read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
