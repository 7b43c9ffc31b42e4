"""Sizes a frame: searches with quick analyses, and accepts only what the full nominal analysis confirms."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from framerel.errors import FramerelError, InputError
from framerel.frame.collapse.outcome import Collapse
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.combinations import Combination
from framerel.frame.sizing.groups import Group
from framerel.frame.sizing.search import Search
from framerel.frame.sizing.trials import Choice, Runner, Trials
from framerel.frame.steel import DENSITY
from framerel.frame.structure import Frame

ROUNDS = 6


@dataclass(frozen=True)
class Design:
    """The lightest design found that is strong enough, or the strongest if none is."""

    frame: Frame
    capacity_ratio: float
    """phi_s Rn over the factored load, in the combination that governs."""
    collapses: list[Collapse]
    """The full nominal analysis of each combination."""
    analyses: int
    """Quick ones, of the search."""
    failed_analyses: int
    """Those among them that gave no answer; their designs counted as too weak."""
    verifications: int
    """Full nominal analyses."""

    @property
    def feasible(self) -> bool:
        return self.capacity_ratio >= 1


def mass(frame: Frame) -> float:
    """In kg."""
    middles = (np.arange(100) + 0.5) / 100
    areas = {name: it.along(middles, lambda it: it.section.area).mean() for name, it in frame.members.items()}
    return DENSITY * float(sum(area * frame.length(name) for name, area in areas.items()))


def size_frame(
    frame: Frame,
    groups: Sequence[Group],
    phi_s: float,
    combinations: Sequence[Combination],
    settings: AnalysisSettings | None = None,
    run: Runner = operator.call,
    on_progress: Callable[[Frame, int], None] = lambda frame, analyses: None,
) -> Design:
    """A light design with phi_s Rn >= each combination. The search is local: a lighter one may exist."""
    if not 0.05 <= phi_s <= 2:
        raise InputError(f"phi_s must lie between 0.05 and 2, as 0.8 does; it is {phi_s:g}")
    if not groups or not combinations:
        raise InputError("sizing needs at least one group of members and one load combination")
    trials = Trials(frame, groups, combinations, settings or AnalysisSettings(), run)
    search = Search(trials, lambda choice: on_progress(trials.built(choice), len(trials.known)))
    required = 1 / phi_s
    _search_and_verify(search, required)
    if all(trials.verify(choice) < required for choice in trials.verified):
        trials.verify(tuple(rungs[-1] for rungs in search.ladders))
    strong = [choice for choice in trials.verified if trials.verify(choice) >= required]
    best = min(strong, key=search.volume) if strong else max(trials.verified, key=trials.verify)
    if failure := next((c for c in trials.verified[best] if c.termination == "failed"), None):
        raise FramerelError(f"the nominal analysis failed for every design tried: {failure.message}")
    return Design(
        frame=trials.built(best),
        capacity_ratio=trials.verify(best) / required,
        collapses=trials.verified[best],
        analyses=len(trials.known),
        failed_analyses=sum(not trial.demands for trial in trials.known.values()),
        verifications=len(trials.verified) * len(combinations),
    )


def _search_and_verify(search: Search, required: float) -> None:
    """Each round corrects the search's target by how far the quick analysis was from the full one."""
    trials, needed = search.trials, required
    choice: Choice = search.first_design(needed)
    missed = False
    for _ in range(ROUNDS):
        choice = search.strengthened(choice, needed)
        if search.strength(choice) >= needed:
            choice = search.lightened(choice, needed)
        if choice in trials.verified:
            return
        full, quick = trials.verify(choice), search.strength(choice)
        if full >= required and missed:
            return
        missed = full < required
        needed = required * quick / full if full else 1.01 * max(quick, needed)
