"""The `calibration` block of the config."""

from typing import Self

import numpy as np
from pydantic import Field, NonNegativeFloat, field_validator, model_validator

from framerel.arrays import Floats
from framerel.calibration.loads import LoadModel, load_model
from framerel.calibration.resistance import Factor
from framerel.settings import Settings
from framerel.shipped import shipped


class CalibrationSettings(Settings):
    """How strengths become a resistance factor. Changing these repeats no analysis."""

    load_model: str = "as"
    """Load statistics and factors: as, as1170, asce7, nbcc, eurocode, eurocode_ab, aisc_greene,
    asce7_lognormal, nbcc_lognormal, or one of `load_models`."""
    load_models: dict[str, LoadModel] = Field(default_factory=dict)
    """Your own load models, by name."""
    load_ratios: dict[NonNegativeFloat, NonNegativeFloat] = Field(
        default_factory=lambda: dict(shipped("calibration.yaml")["load_ratios"]),
        validate_default=True,
        max_length=200,
    )
    """Ratios of nominal live to dead load, each with its weight in the average; a list weights them alike."""
    assumed_load_ratio: float | None = Field(default=None, ge=0)
    """For beta as designed: live over dead load of a frame whose file has all gravity load in one case.
    By default the ratio of greatest weight; 0 takes it all as dead load."""
    model_uncertainty: Factor = Field(default_factory=Factor)
    """A lognormal factor on a frame's strength: the real frame over the analysed one."""
    control_variate: bool = True
    """Sharpen a frame's bias and COV with a regression of log strength on the sampled variables."""
    confidence: float = Field(default=0.95, ge=0.5, lt=1)
    """The level of the interval on phi_s."""

    @field_validator("load_ratios", mode="before")
    @classmethod
    def _equal_weights_for_a_list(cls, given: object) -> object:
        is_list = isinstance(given, list) and all(isinstance(ratio, int | float | str) for ratio in given)
        return dict.fromkeys(given, 1.0) if isinstance(given, list) and is_list else given

    @model_validator(mode="after")
    def _can_be_averaged(self) -> Self:
        if not sum(self.load_ratios.values()) > 0:
            raise ValueError("load_ratios needs at least one ratio with a weight above 0")
        self.model().factored({"dead": 1.0, "live": self.ratios})
        return self

    def model(self) -> LoadModel:
        return load_model(self.load_model, self.load_models)

    def model_factor(self) -> Factor:
        """On a frame's strength: its own model uncertainty, over that of the load effect."""
        return self.model_uncertainty.over(self.model().effect_uncertainty)

    @property
    def ratios(self) -> Floats:
        return np.array(sorted(self.load_ratios), dtype=float)

    @property
    def weights(self) -> Floats:
        """In the order of `ratios`, and summing to 1."""
        weights = np.array([self.load_ratios[ratio] for ratio in sorted(self.load_ratios)], dtype=float)
        return np.asarray(weights / weights.sum())
