"""A frame as the study of its leading loads takes it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from framerel.config.model import Config
from framerel.errors import InputError
from framerel.frame.combinations import Combination, check_factors, combinations_of
from framerel.frame.leading.sides import Side, held_kinds, sides_of
from framerel.frame.load_patterns import actions, assumed_ratio, with_dead_and_live
from framerel.frame.loads import cases_by_kind
from framerel.frame.strength.as_designed import assumption
from framerel.frame.structure import Frame
from framerel.probability.distributions import normal_grid
from framerel.probability.random_variable import RandomVariable
from framerel.study.frames import StudyFrame


@dataclass(frozen=True)
class LeadingFrame:
    entry: StudyFrame
    config: Config

    @cached_property
    def frame(self) -> Frame:
        frame = self.entry.frame if self.config.wind.enabled else self.entry.calm
        return with_dead_and_live(frame, self.config.calibration)

    @cached_property
    def sides(self) -> dict[str, Side]:
        """None for a frame whose gravity study says all."""
        return sides_of(self.frame, self.config.wind.reverses)

    @property
    def has_wind(self) -> bool:
        return "wind" in cases_by_kind(self.frame.loads)

    @property
    def home(self) -> str:
        """The folder of the results that holds its own."""
        return "wind" if self.has_wind else "loads"

    @property
    def analyses_per_sample(self) -> int:
        """About."""
        pushes = len(self.config.wind.gravity_levels) + 0.5
        return round(sum(pushes if side.kind == "wind" else 1.5 for side in self.sides.values()))

    @property
    def combinations(self) -> list[Combination]:
        return combinations_of(
            self.frame, self.config.calibration.model().combinations, self.config.wind.reverses
        )

    @property
    def sampled_loads(self) -> dict[str, RandomVariable]:
        """Those that are held while another leads. Dead load by itself has no proportions to sample."""
        held = {kind for side in self.sides.values() for kind in held_kinds(self.frame, side)}
        if held == {"dead"} and not self.has_wind:
            return {}
        model = self.config.calibration.model()
        return {kind: model.companion(kind) for kind in cases_by_kind(self.frame.loads) if kind in held}

    @property
    def mean_loads(self) -> dict[str, float]:
        """Whatever their signs."""
        u, weights = normal_grid()
        return {
            kind: float(weights @ np.abs(it.build().from_standard(u)))
            for kind, it in self.sampled_loads.items()
        }

    @property
    def warnings(self) -> list[str]:
        ratio = assumed_ratio(self.entry.frame, self.config.calibration)
        found = [] if ratio is None else [assumption(ratio)]
        if (
            "reversed" in self.sides
            and self.sides["reversed"].sign < 0
            and self._lifts(self.sides["reversed"].case)
        ):
            found.append(
                "The wind case has vertical loads, and reversing it turns suction into pressure. To avoid "
                "that, give each wind direction a case of its own, or set wind.directions to as_drawn."
            )
        return found

    def _lifts(self, case: str) -> bool:
        return any(way.endswith("y") for way, _ in actions(self.frame, [case]))

    def check_load_model(self) -> None:
        calibration, kinds = self.config.calibration, cases_by_kind(self.frame.loads)
        try:
            calibration.model().turkstra_cases(dict.fromkeys(kinds, 1.0))
            check_factors(self.frame, calibration.model())
            if self.has_wind and len(kinds) > 1:
                calibration.model().point_in_time("wind")
        except InputError as error:
            advice = ", or set wind.enabled to false" * ("wind" in str(error))
            raise InputError(
                f"{self.entry.path} has {', '.join(kinds)} load, but {error} (calibration.load_model is "
                f"{calibration.load_model!r}). Choose another model{advice}"
            ) from None
