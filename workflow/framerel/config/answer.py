"""What a run says at its end."""

import json
import math
from collections.abc import Callable, Iterable
from pathlib import Path

from framerel.config.names import folder_for
from framerel.frame.collapse.self_check import TOLERATED_CHANGE
from framerel.steps.output import read_csv


def phi_table(phi_s: Path) -> str:
    rows = read_csv(phi_s)
    targets = list(dict.fromkeys(row["target_beta"] for row in rows))
    lines: dict[str, list[str]] = {}
    for row in rows:
        # Outwards, so that a narrow interval never prints as none.
        low, high = _rounded(row["phi_s_low"], math.floor), _rounded(row["phi_s_high"], math.ceil)
        value = f"{float(row['phi_s'] or 'nan'):.3f}"
        lines.setdefault(row["frame"], [row["frame"]]).append(f"{value} ({low} to {high})")
    table = [["frame", *(f"beta = {float(target):g}" for target in targets)], *lines.values()]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    body = ("   ".join(map(str.ljust, line, widths)).rstrip() for line in table)
    return "\n".join(["System resistance factor phi_s, with its confidence interval:", *body])


def _rounded(text: str, towards: Callable[[float], int]) -> str:
    number = float(text or "nan")
    return f"{towards(1000 * number) / 1000 if math.isfinite(number) else number:.3f}"


def own_test_lines(folder: Path, name: str) -> list[str]:
    study = json.loads((folder / folder_for(name) / "study.json").read_bytes())
    factors = ", ".join(
        f"{phi or math.nan:.3f} at beta {float(beta):g}" for beta, phi in study["phi"].items()
    )
    return [
        f"phi for {name}, by {study['title']}: {factors}",
        *(f"warning: {text}" for text in study["warnings"]),
    ]


def failed_sample_notes(summary: Path) -> list[str]:
    return [
        f"warning: {row['frame']}: {row['failed']} of {row['samples']} samples failed and are left out;"
        f" their inputs are in {summary.parent / 'frames' / row['frame'] / 'failed'}"
        for row in read_csv(summary)
        if int(row["failed"])
    ]


def self_check_notes(summary: Path) -> list[str]:
    changes = {row["frame"]: float(row["refinement_change"] or "nan") for row in read_csv(summary)}
    notes = [
        f"warning: {frame}: not converged; a finer analysis changes a strength by {100 * change:.1f} %"
        for frame, change in changes.items()
        if change > TOLERATED_CHANGE
    ]
    notes += [
        f"warning: {frame}: the self-check reached no verdict"
        for frame in changes
        if math.isnan(changes[frame])
    ]
    largest = max(changes.values(), default=0.0)
    return notes or [f"Self-check: finer analyses change no strength by more than {100 * largest:.2f} %."]


def logged_errors(logs: Iterable[Path], since: float) -> list[str]:
    """The messages of the jobs that failed in this run, which Snakemake's own account has pushed far up."""
    fresh = (log for log in logs if log.exists() and log.stat().st_mtime >= since)
    lines = (line for log in fresh for line in log.read_text(errors="replace").splitlines())
    return list(dict.fromkeys(line for line in lines if line.startswith("error: ")))
