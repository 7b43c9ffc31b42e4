"""The self-check of a frame's analyses."""

from collections.abc import Sequence

from framerel.report.blocks import MISSING, Table
from framerel.report.frame_results import Record


def change_text(change: float | None) -> str:
    return MISSING if change is None else f"{100 * change:z.2f}\xa0%"


def self_check_table(rechecks: Sequence[Record]) -> Table:
    return Table(
        "Self-check: the same analyses with half the elements' length and half the steps. "
        "A change above 1 % gives a warning.",
        ["Analysis", "Load factor", "Finer", "Change"],
        [
            [it["subject"], it["load_factor"], it["finer_load_factor"], change_text(it["change"])]
            for it in rechecks
        ],
    )
