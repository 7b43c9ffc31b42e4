"""Whether a frame's samples fit in this machine's memory."""

from contextlib import suppress
from pathlib import Path

import psutil

from framerel.errors import InputError
from framerel.frame.random_layout import random_layout
from framerel.study.frames import StudyFrame

# The peaks of drawing and of the statistics; docs/performance.md has the measurements.
BYTES_PER_SAMPLE = 1500
BYTES_PER_VALUE = 48
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def check_memory(entry: StudyFrame, samples: int) -> None:
    variables = sum(len(block.columns) for block in random_layout(entry.frame, entry.variables))
    each, available = BYTES_PER_SAMPLE + BYTES_PER_VALUE * variables, installed_bytes()
    if samples * each > available:
        raise InputError(
            f"samples: {samples:,} samples of the {variables:,} random variables of {entry.path} need about "
            f"{samples * each / 1e9:,.1f} GB of memory, and this machine has {available / 1e9:.1f} GB. "
            f"Take at most {available // each:,}"
        )


def installed_bytes() -> int:
    limits = [psutil.virtual_memory().total]
    for file in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            limits.append(int(Path(file).read_bytes()))
    return min(limits)
