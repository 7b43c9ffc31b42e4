"""Where a frame stands under its own nominal loads."""

from dataclasses import dataclass

from framerel.calibration.settings import CalibrationSettings
from framerel.frame.load_patterns import assumed_ratio, total_load
from framerel.frame.structure import Frame

NO_DEAD_LOAD = 1000.0
"""The ratio of live to dead load that stands for it."""


@dataclass(frozen=True)
class Design:
    load_ratio: float
    """Nominal live over dead load."""
    assumed: bool
    """Whether the file left that ratio open."""
    factored_load_factor: float
    """The nominal collapse load over the factored loads."""
    note: str

    @property
    def phi_s(self) -> float:
        """The system factor that the frame just satisfies."""
        return 1 / self.factored_load_factor


def design_of(frame: Frame, nominal_load_factor: float, settings: CalibrationSettings) -> Design:
    """`nominal_load_factor` is on the unfactored gravity loads together. Snow counts as live load."""
    if (assumed := assumed_ratio(frame, settings)) is None:
        dead, live = total_load(frame, "dead"), total_load(frame, "live") + total_load(frame, "snow")
        ratio = live / dead if dead else NO_DEAD_LOAD
        note = f"Under the file's own loads, with live over dead {ratio:.3g}."
    else:
        ratio, note = assumed, assumption(assumed)
    factored = settings.model().factored({"dead": 1 / (1 + ratio), "live": ratio / (1 + ratio)})
    return Design(ratio, assumed is not None, nominal_load_factor / float(factored), note)


def assumption(ratio: float) -> str:
    return (
        "The file has all gravity load in one case. It is taken as unfactored dead plus live load, with "
        f"live over dead assumed to be {ratio:g} (calibration.assumed_load_ratio)."
    )
