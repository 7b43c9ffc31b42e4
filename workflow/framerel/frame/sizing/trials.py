"""The analyses of trial designs: quick ones for the search, and the full nominal one that verifies it."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import repeat
from typing import Any

import numpy as np

from framerel.arrays import Floats
from framerel.errors import FramerelError
from framerel.frame.collapse.analysis import solve
from framerel.frame.collapse.nominal import CODE_FORM, analyze_nominal
from framerel.frame.collapse.outcome import Collapse
from framerel.frame.collapse.path import NoVerdictError
from framerel.frame.collapse.plan import PLANNING_MARGIN, Plan
from framerel.frame.collapse.refinement import coarse_divisions, refined
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.collapse.yielding import section_forces
from framerel.frame.parts.account import parts_of
from framerel.frame.shapes import Section
from framerel.frame.sizing.combinations import Combination
from framerel.frame.sizing.groups import Group
from framerel.frame.structure import Frame, Imperfection, Loading, superposed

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
        self.cases = [(factors, shape) for factors in combinations for shape in _shapes(frame, factors)]
        self.order = list(range(len(self.cases)))
        self.plans: dict[int, Plan] = {}
        self.known: dict[tuple[Choice, int], Trial] = {}
        self.verified: dict[Choice, list[Collapse]] = {}

    def built(self, choice: Choice) -> Frame:
        sections = {name: s for group, s in zip(self.groups, choice, strict=True) for name in group.members}
        members = {
            name: replace(member, section=sections.get(name, member.section))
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


def _shapes(frame: Frame, factors: Combination) -> list[Imperfection]:
    """Stand-ins for the nominal imperfection, which takes a dozen analyses to find."""
    size = frame.imperfection or CODE_FORM
    gusts = frame.loads["wind"].nodes.values() if "wind" in factors else ()
    push = factors.get("wind", 0.0) * sum(force[0] for force in gusts)
    weaker = [math.copysign(1.0, push)] if push else [1.0, -1.0]
    signs = [1.0] if frame.imperfection else weaker
    lean = size.sway or 1e-6
    parts = parts_of(frame)
    bent = [run.bowed([-size.bow]) for run in parts.runs]
    bent += [wave.bowed([0.0, size.bow / 2]) for waves in parts.waves.values() for wave in waves]
    return [superposed([Imperfection(lean), *bent], repeat(sign)) for sign in signs]


def _trial(
    frame: Frame, factors: Combination, shape: Imperfection, settings: AnalysisSettings, plan: Plan | None
) -> Trial:
    try:
        solution = solve(frame, shape, settings, plan, Loading(factors))
    except NoVerdictError:
        return Trial(0.0, {})
    demands = {
        name: np.abs(section_forces(member, solution.path.strains[name].reshape(-1, 2), 0.0)).T / member.fy
        for name, member in frame.members.items()
    }
    # Hinges move from design to design, so a mesh that only ever gained elements would grow slow.
    divisions = refined(coarse_divisions(frame), solution.mesh, solution.path.strains, PLANNING_MARGIN)
    return Trial(solution.collapse.load_factor, demands, replace(solution.plan, divisions=divisions))
