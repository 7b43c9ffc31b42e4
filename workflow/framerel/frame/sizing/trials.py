"""The analyses of trial designs: quick ones for the search, and the full nominal one that verifies it."""

import math
import operator
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from framerel.arrays import Floats
from framerel.errors import FramerelError
from framerel.frame.collapse.analysis import solve
from framerel.frame.collapse.fibres import plastic_modulus
from framerel.frame.collapse.nominal import analyze_nominal, plain_shape
from framerel.frame.collapse.outcome import Collapse
from framerel.frame.collapse.path import NoVerdictError
from framerel.frame.collapse.plan import PLANNING_MARGIN, Plan
from framerel.frame.collapse.refinement import coarse_divisions, refined
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.collapse.yielding import by_section, section_forces
from framerel.frame.combinations import Combination
from framerel.frame.loads import cases_by_kind
from framerel.frame.pieces import in_pieces
from framerel.frame.shapes import Section
from framerel.frame.sizing.groups import Group
from framerel.frame.sizing.resizing import resized
from framerel.frame.statics import Statics
from framerel.frame.structure import Frame, Loading, Member

Choice = tuple[Section, ...]
"""One section per group."""
Runner = Callable[[Callable[[], Any]], Any]
"""Calls an analysis, perhaps in a process of its own."""


@dataclass(frozen=True)
class Trial:
    load_factor: float
    """On the factored loads; 0 if the analysis failed."""
    demands: Mapping[str, Floats]
    """Per member and point, axial force and moment at collapse, over fy: an area and a plastic modulus."""
    plan: Plan | None = None


class Trials:
    def __init__(
        self,
        frame: Frame,
        groups: Sequence[Group],
        combinations: Sequence[Combination],
        settings: AnalysisSettings,
        run: Runner = operator.call,
    ) -> None:
        self.frame, self.groups, self.combinations = frame, groups, combinations
        self.settings, self.run = settings, run
        self.cases = [
            (factors, side) for factors in combinations for side in _sides(in_pieces(frame), factors)
        ]
        self.order = list(range(len(self.cases)))
        self.plans: dict[int, Plan] = {}
        self.known: dict[tuple[Choice, int], Trial] = {}
        self.verified: dict[Choice, list[Collapse]] = {}

    def built(self, choice: Choice) -> Frame:
        sections = {name: s for group, s in zip(self.groups, choice, strict=True) for name in group.members}
        members = {
            name: resized(member, sections.get(name, member.section))
            for name, member in self.frame.members.items()
        }
        return replace(self.frame, members=members)

    def quick(self, choice: Choice, needed: float = 0.0) -> list[Trial]:
        """The load cases, weakest first. Stops at one that is below `needed`, and starts there next time."""
        trials = []
        for case in list(self.order):
            if (choice, case) not in self.known:
                self.known[choice, case] = self._analysed(choice, case)
            trials.append(self.known[choice, case])
            if trials[-1].load_factor < needed:
                self.order.sort(key=case.__ne__)
                break
        return sorted(trials, key=lambda trial: trial.load_factor)

    def _analysed(self, choice: Choice, case: int) -> Trial:
        job = partial(_trial, self.built(choice), *self.cases[case], self.settings, self.plans.get(case))
        try:
            trial: Trial = self.run(job)
        except FramerelError:
            trial = Trial(0.0, {})
        if trial.plan:
            self.plans[case] = trial.plan
        return trial

    def verify(self, choice: Choice) -> float:
        """The lowest nominal load factor over the combinations; 0 if an analysis fails."""
        if choice not in self.verified:
            self.verified[choice] = [self._nominal(choice, factors) for factors in self.combinations]
        return float(np.nan_to_num([collapse.load_factor for collapse in self.verified[choice]]).min())

    def _nominal(self, choice: Choice, factors: Combination) -> Collapse:
        job = partial(analyze_nominal, self.built(choice), self.settings, Loading(factors))
        try:
            collapse: Collapse = self.run(job).collapse
        except FramerelError as error:
            return Collapse(math.nan, "failed", "", message=str(error))
        return collapse


def _sides(frame: Frame, factors: Combination) -> list[float]:
    """The signs of the lean that are worth trying."""
    wind = {case: factors.get(case, 0.0) for case in cases_by_kind(frame.loads).get("wind", ())}
    push = Statics(frame).loads(wind).joints[:, 0].sum()
    return [1.0] if frame.imperfection else [math.copysign(1.0, push)] if push else [1.0, -1.0]


def _trial(
    whole: Frame, factors: Combination, side: float, settings: AnalysisSettings, plan: Plan | None
) -> Trial:
    frame = in_pieces(whole)
    try:
        known = plan if plan and plan.divisions.keys() == frame.members.keys() else None
        solution = solve(frame, plain_shape(frame, side), settings, known, Loading(factors))
    except NoVerdictError:
        return Trial(0.0, {})
    demands = defaultdict(list)
    for name, member in frame.members.items():
        forces = by_section(solution.mesh, name, solution.path.strains[name], _demand)
        # A haunch's forces count by how much of its own strength they use.
        deeper = member.along(
            solution.mesh.stations(name), lambda it: (it.section.area, plastic_modulus(it.section))
        )
        own = whole.members[member.piece_of or name].section
        demands[member.piece_of or name].append(
            (forces / deeper * (own.area, plastic_modulus(own))).reshape(-1, 2)
        )
    # Hinges move from design to design, so a mesh that only ever gained elements would grow slow.
    divisions = refined(coarse_divisions(frame), solution.mesh, solution.path.strains, PLANNING_MARGIN)
    joined = {name: np.vstack(parts).T for name, parts in demands.items()}
    return Trial(solution.collapse.load_factor, joined, replace(solution.plan, divisions=divisions))


def _demand(member: Member, strains: Floats) -> Floats:
    return np.abs(section_forces(member, strains, 0.0)) / member.fy
