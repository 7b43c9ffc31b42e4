"""The search over sections: resize all groups at once from their forces, then lighten them one by one."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from framerel.frame.collapse.fibres import plastic_modulus
from framerel.frame.parts.account import parts_of
from framerel.frame.shapes import Section
from framerel.frame.sizing.trials import Choice, Trial, Trials

RESIZINGS = 6
REPAIRS = 2
"""How many other groups are tried, one size up, to make up for a group that goes one size down."""
REPAIR_STEPS = 3
"""How many sizes they may go up in all."""


def ladder(candidates: Sequence[Section]) -> list[Section]:
    """By weight, each section that is stronger in bending than all lighter ones, and the heaviest."""
    ordered = sorted(candidates, key=lambda section: (section.area, -plastic_modulus(section)))
    rungs = ordered[:1]
    for section in ordered[1:]:
        if plastic_modulus(section) > plastic_modulus(rungs[-1]):
            rungs.append(section)
    return rungs + ordered[-1:] * (ordered[-1].area > rungs[-1].area)


class Search:
    """Judges designs by quick analyses only. `needed` is the load factor that they must reach."""

    def __init__(self, trials: Trials, on_progress: Callable[[Choice], None]) -> None:
        self.trials, self.groups, self.on_progress = trials, trials.groups, on_progress
        self.ladders = [ladder(group.candidates) for group in self.groups]
        self.lengths = [sum(map(trials.frame.length, group.members)) for group in self.groups]

    def volume(self, choice: Choice) -> float:
        return sum(section.area * length for section, length in zip(choice, self.lengths, strict=True))

    def strength(self, choice: Choice, needed: float = 0.0) -> float:
        return self.trials.quick(choice, needed)[0].load_factor

    def first_design(self, needed: float) -> Choice:
        """The lightest that is strong enough among fully stressed designs, or else the strongest."""
        frame = self.trials.frame
        present = self._on_ladders(tuple(frame.members[group.members[0]].section for group in self.groups))
        # Stiff columns draw moment and so stay heavy; a start from light ones finds other designs.
        light_columns = tuple(
            rungs[0] if parts_of(frame).roles[group.members[0]] == "column" else section
            for group, rungs, section in zip(self.groups, self.ladders, present, strict=True)
        )
        starts = [choice for start in (present, light_columns) for choice in self._resized(start, needed)]
        strong = [choice for choice in starts if self.strength(choice, needed) >= needed]
        return min(strong, key=self.volume) if strong else max(starts, key=self.strength)

    def _resized(self, start: Choice, needed: float) -> list[Choice]:
        seen = [start]
        for _ in range(RESIZINGS):
            trials = self.trials.quick(seen[-1])
            if (
                not trials[0].load_factor
                or (resized := self._fully_stressed(seen[-1], trials, needed)) in seen
            ):
                break
            seen.append(resized)
        # A design that falls a little short may still be the best start, once it is strengthened.
        likely = min(seen, key=lambda c: self.volume(c) * max(1.0, needed / max(self.strength(c), 1e-9)))
        return [*seen, self.strengthened(likely, needed)]

    def strengthened(self, choice: Choice, needed: float) -> Choice:
        """Strong enough if the candidates allow it, or else the strongest on the way to the heaviest."""
        path = [choice]
        while (trial := self.trials.quick(choice, needed)[0]).load_factor < needed:
            growable = [i for i in self._busiest(choice, trial) if self._heavier(choice, i)]
            if not growable:
                return max(path, key=self.strength)
            # Every few steps twice as many groups grow, which bounds the analyses if the forces mislead.
            for i in growable[: 2 ** (len(path) // 3)]:
                choice = _with(choice, i, self._heavier(choice, i)[0])
            path.append(choice)
        return choice

    def lightened(self, choice: Choice, needed: float) -> Choice:
        """Goes on until no group can go one size down, alone or with another going one size up."""
        repairing = False
        while True:
            start = choice
            self.on_progress(choice)
            for i in sorted(range(len(choice)), key=lambda i: -self._saving(start, i)):
                moves = self._moves(choice, i, needed, repairing)
                choice = next((move for move in moves if self.strength(move, needed) >= needed), choice)
            if choice == start and repairing:
                return choice
            repairing = choice == start

    def _moves(self, choice: Choice, i: int, needed: float, repairing: bool) -> Iterator[Choice]:
        if not (lighter := self._lighter(choice, i)):
            return
        yield (step := _with(choice, i, lighter[-1]))
        if not repairing:
            return
        # Sections off the ladder are weaker in bending, but their area may be what the group needs.
        between = [s for s in self.groups[i].candidates if lighter[-1].area < s.area < choice[i].area]
        if between:
            yield _with(choice, i, max(between, key=lambda section: section.area * plastic_modulus(section)))
        for _ in range(REPAIR_STEPS):
            trial = self.trials.quick(step, needed)[0]
            busiest = [j for j in self._busiest(step, trial) if j != i and self._heavier(step, j)]
            grown = [_with(step, j, self._heavier(step, j)[0]) for j in busiest]
            repairs = [repair for repair in grown if self.volume(repair) < self.volume(choice)][:REPAIRS]
            yield from repairs
            step = max([step, *repairs], key=lambda repair: self.strength(repair, needed))

    def _lighter(self, choice: Choice, i: int) -> list[Section]:
        return [section for section in self.ladders[i] if section.area < choice[i].area]

    def _heavier(self, choice: Choice, i: int) -> list[Section]:
        return [section for section in self.ladders[i] if section.area > choice[i].area]

    def _saving(self, choice: Choice, i: int) -> float:
        lighter = self._lighter(choice, i)
        return (choice[i].area - lighter[-1].area) * self.lengths[i] if lighter else 0.0

    def _usage(self, trial: Trial, i: int, section: Section) -> float:
        """The group's forces at collapse over this section's plastic capacity (AISC 360, H1)."""
        if not trial.demands:
            return 1.0
        force, moment = np.hstack([trial.demands[name] for name in self.groups[i].members])
        n, m = force / section.area, moment / plastic_modulus(section)
        return float(np.maximum(n + 8 / 9 * m, n / 2 + m).max())

    def _busiest(self, choice: Choice, trial: Trial) -> list[int]:
        return sorted(range(len(choice)), key=lambda i: -self._usage(trial, i, choice[i]))

    def _fully_stressed(self, choice: Choice, trials: list[Trial], needed: float) -> Choice:
        """Each group just carries its forces at collapse, scaled to the load that is needed."""
        # Where a frame buckles no section is fully used, so usage counts relative to the busiest group's.
        peaks = [max(1e-9, *(self._usage(t, i, s) for i, s in enumerate(choice))) for t in trials]
        limits = [(t, max(peak, 0.1) * t.load_factor / needed) for t, peak in zip(trials, peaks, strict=True)]
        return tuple(
            next((s for s in rungs if all(self._usage(t, i, s) <= limit for t, limit in limits)), rungs[-1])
            for i, rungs in enumerate(self.ladders)
        )

    def _on_ladders(self, choice: Choice) -> Choice:
        return tuple(
            next((s for s in rungs if plastic_modulus(s) >= plastic_modulus(section)), rungs[-1])
            for section, rungs in zip(choice, self.ladders, strict=True)
        )


def _with(choice: Choice, i: int, section: Section) -> Choice:
    return (*choice[:i], section, *choice[i + 1 :])
