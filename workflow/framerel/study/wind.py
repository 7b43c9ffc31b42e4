"""A frame as the wind study takes it."""

from dataclasses import dataclass
from functools import cached_property

from framerel.config.model import Config
from framerel.errors import InputError
from framerel.frame.structure import Frame
from framerel.frame.wind.loads import gravity_cases, wind_warnings, with_dead_and_live
from framerel.probability.random_variable import RandomVariable
from framerel.study.frames import StudyFrame


@dataclass(frozen=True)
class WindFrame:
    entry: StudyFrame
    config: Config

    @cached_property
    def frame(self) -> Frame:
        return with_dead_and_live(self.entry.frame, self.config.calibration)

    @property
    def has_gravity(self) -> bool:
        return bool(gravity_cases(self.entry.frame))

    @property
    def levels(self) -> tuple[float, ...]:
        return self.config.wind.gravity_levels if self.has_gravity else (0.0,)

    @property
    def analyses_per_sample(self) -> int:
        return 1 + len(self.levels) * len(self.config.wind.sides)

    @property
    def sampled_loads(self) -> dict[str, RandomVariable]:
        """The gravity loads that act together with the lifetime maximum wind."""
        model = self.config.calibration.model()
        variables = {"dead": model.dead, "live": model.live.point_in_time if model.live else None}
        return {case: variable for case in gravity_cases(self.frame) if (variable := variables[case])}

    @property
    def warnings(self) -> list[str]:
        reverses = "reversed" in self.config.wind.sides
        return list(wind_warnings(self.entry.frame, self.config.calibration, reverses))

    def check_load_model(self) -> None:
        calibration, nominal = self.config.calibration, dict.fromkeys(self.frame.loads, 1.0)
        try:
            calibration.model().turkstra_cases(nominal)
            calibration.model().factored(nominal)
            if "dead" in nominal:
                calibration.model().point_in_time("wind")
        except InputError as error:
            raise InputError(
                f"{self.entry.path} has a wind case, but {error} (calibration.load_model is "
                f"{calibration.load_model!r}). Choose another model, or set wind.enabled to false"
            ) from None
