"""The `members.cross_connection` block of the config."""

from typing import Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from framerel.members.cross_connection.equations import Connection
from framerel.members.study import LoadRatio, Phi, Samples, StudySettings, Target, shipped_default
from framerel.probability.random_variable import RandomVariable
from framerel.settings import Settings

DATA_FILE = "cross_connection.yaml"


class ConnectionSettings(Settings):
    """A cross connection whose branches are as wide as the chord, in inches and ksi."""

    chord_depth: PositiveFloat
    """Depth of the chord, in."""
    branch_depth: PositiveFloat
    """Depth of the branch, in."""
    thickness: PositiveFloat
    """Design wall thickness of the chord, in."""
    fy: float = Field(gt=0, le=150)
    """Yield stress of the chord, ksi."""
    angle: float = Field(default=90, ge=1, le=90)
    """Between branch and chord, degrees."""
    E: float = Field(default=29_000, ge=10_000, le=50_000)
    """Elastic modulus, ksi."""
    chord_stress_factor: float = Field(default=1, gt=0, le=1)
    """Qf."""
    end_distance: NonNegativeFloat | None = None
    """From the branch to the chord's end, in. Only checked against the equations' range."""

    @model_validator(mode="after")
    def _has_a_sidewall(self) -> Self:
        if self.chord_depth <= 3 * self.thickness:
            raise ValueError("the chord must be deeper than three walls, or its sidewall has no flat")
        return self

    def nominal(self) -> Connection:
        return Connection(**self.model_dump(exclude={"end_distance"}))


class CrossConnectionSettings(StudySettings):
    """RHS cross connections in branch compression, after Rudman, Xi, Packer and Tousignant."""

    load_model: str = shipped_default(DATA_FILE, "load_model")
    """Load statistics and factors."""
    target: Target = shipped_default(DATA_FILE, "target")
    """The target reliability index."""
    load_ratios: list[LoadRatio] = shipped_default(DATA_FILE, "load_ratios", min_length=1, max_length=200)
    """Ratios of live to dead load. Those where two load combinations cross are added."""
    buckling_phis: list[Phi] = shipped_default(DATA_FILE, "buckling_phis", min_length=1, max_length=10)
    """The resistance factors to simulate. The closed forms assess the first."""
    connections: list[ConnectionSettings] = shipped_default(
        DATA_FILE, "connections", min_length=1, max_length=500
    )
    """The connections to simulate; the paper's 19 by default."""
    samples: Samples = 100_000
    """Samples of each connection. The paper used 1,000,000."""
    hold_slenderness: bool = False
    """For comparison with the paper only: keep Fcr/Fy at its nominal value in every sample."""
    mean_slenderness: PositiveFloat = shipped_default(DATA_FILE, "mean_slenderness")
    """The lambda_c at which the closed forms take the slenderness-dependent material statistics."""
    tests: int = shipped_default(DATA_FILE, "tests", ge=3)
    """The number of results behind `professional_buckling`."""
    fy: RandomVariable = shipped_default(DATA_FILE, "fy")
    """Yield stress over nominal."""
    E: RandomVariable = shipped_default(DATA_FILE, "E")
    """Elastic modulus over nominal."""
    thickness: RandomVariable = shipped_default(DATA_FILE, "thickness")
    """Wall thickness over nominal; also the geometry factor of the closed forms."""
    depth: RandomVariable = shipped_default(DATA_FILE, "depth")
    """Chord depth, and branch depth, over nominal."""
    professional_buckling: RandomVariable = shipped_default(DATA_FILE, "professional_buckling")
    """Test over prediction for sidewall buckling."""
    professional_yielding: RandomVariable = shipped_default(DATA_FILE, "professional_yielding")
    """Test over prediction for local yielding."""
