"""A run's own words. `framerel run` hides Snakemake's, by redirecting `sys.stderr`."""

import os
import shlex
import sys
import threading
from collections.abc import Iterable, Sequence
from pathlib import Path

from framerel.running.worker import INTERRUPTED

CONCLUDED = threading.Event()
"""Set once the run has said how it ended, so that Snakemake's account is not needed."""
GO_ON = "Finished work is kept, and the same command carries on."


def hides_snakemake() -> bool:
    return sys.stderr is not sys.__stderr__


def quoted(path: Path) -> str:
    """As one word of a command for the user to paste."""
    word = shlex.quote(path.as_posix())
    return f'"{path}"' if os.name == "nt" and word != path.as_posix() else word


def tell(line: str) -> None:
    print(line, file=sys.__stderr__, flush=True)


def conclude(lines: Iterable[str]) -> None:
    print(*lines, sep="\n", flush=True)
    CONCLUDED.set()


def conclude_interruption() -> None:
    tell(f"Interrupted. {GO_ON}")
    CONCLUDED.set()


def conclude_failure(logs: Iterable[Path], since: float, snakemake_logs: Sequence[str]) -> None:
    """One line for each cause that the jobs of this run have logged."""
    causes = {
        line: log
        for log in logs
        if log.exists() and log.stat().st_mtime >= since - 2
        for line in log.read_text("utf-8", errors="replace").splitlines()
        if line.startswith("error: ")
    }
    if INTERRUPTED.is_set():
        conclude_interruption()
    elif not causes:
        tell(f"error: the run was stopped, or a job failed (see {', '.join(snakemake_logs)}). {GO_ON}")
    else:
        for cause, log in causes.items():
            tell(f"{cause} (see {log}). {GO_ON}")
    CONCLUDED.set()
