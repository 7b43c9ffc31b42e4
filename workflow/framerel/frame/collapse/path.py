"""The load path of a frame, and the ways in which following it can go wrong."""

from dataclasses import dataclass, field

from framerel.arrays import Floats
from framerel.frame.collapse.outcome import Termination


class NoVerdictError(Exception):
    """The path could be followed neither to collapse nor further."""


class OvershotError(Exception):
    """A step went far past a limit of movement, or perhaps over a peak, between two load factors."""

    def __init__(self, low: float, high: float) -> None:
        self.doubtful = low, high


@dataclass
class LoadPath:
    """Load factors and displacements (mm and radians) up to collapse and a little past it."""

    load_factors: list[float]
    displacements: list[Floats]
    ultimate: int = 0
    termination: Termination | None = None
    """None if the frame still stands at the load where it was told to stop."""
    strains: dict[str, Floats] = field(default_factory=dict)
    """At the ultimate load."""
    limit: str = ""
    """Which storey or span ended it, and how."""

    @property
    def load_factor(self) -> float:
        return self.load_factors[self.ultimate]

    @property
    def at_collapse(self) -> Floats:
        return self.displacements[self.ultimate]

    @property
    def rising(self) -> bool:
        """Whether the last point is the highest."""
        return self.ultimate == len(self.load_factors) - 1

    def earlier_peak(self, dip: float) -> float | None:
        """The first load before the ultimate one from which the path fell by more than the share `dip`."""
        highest = 0.0
        for load in self.load_factors[: self.ultimate]:
            if load < (1 - dip) * highest:
                return highest
            highest = max(highest, load)
        return None

    def add(self, load_factor: float, displacements: Floats) -> None:
        self.load_factors.append(load_factor)
        self.displacements.append(displacements)
        if load_factor > self.load_factor:
            self.ultimate = len(self.load_factors) - 1

    def cut_last_step(self, share: float) -> None:
        loads, moved = self.load_factors, self.displacements
        loads[-1] = loads[-2] + share * (loads[-1] - loads[-2])
        moved[-1] = moved[-2] + share * (moved[-1] - moved[-2])
        self.ultimate = loads.index(max(loads))
