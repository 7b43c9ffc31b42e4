import numpy as np
import pytest
from pydantic import ValidationError

from framerel.calibration.loads import LoadModel, load_model
from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.system import weighted_phi
from framerel.errors import InputError
from framerel.shipped import shipped

RATIOS = np.array([0, 0.05, 0.125, 1, 5])


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("as", 1.2 + 1.5 * RATIOS),
        ("as1170", np.maximum(1.35, 1.2 + 1.5 * RATIOS)),
        ("asce7", np.maximum(1.4, 1.2 + 1.6 * RATIOS)),
        ("NBCC", np.maximum(1.4, 1.25 + 1.5 * RATIOS)),
    ],
)
def test_the_largest_combination_governs(name, expected):
    assert load_model(name).factored({"dead": 1, "live": RATIOS}) == pytest.approx(expected)


def test_turkstra_puts_each_acting_load_at_its_maximum_in_turn():
    cases = load_model("nbcc").turkstra_cases({"dead": 1, "live": 2, "wind": 1, "snow": 0})
    means = [{name: load.mean for name, load in case.items()} for case in cases]
    assert means == [{"dead": 1.05, "live": 0.9, "wind": 0.069}, {"dead": 1.05, "live": 0.273, "wind": 0.712}]


def test_only_the_thesis_model_mixes_service_level_wind_with_a_strength_level_factor():
    assert [name for name in shipped("load_models.yaml") if load_model(name).warnings(["wind"])] == [
        "aisc_greene"
    ]
    assert load_model("aisc_greene").warnings(["dead", "live"]) == []
    twice_factored = LoadModel.model_validate({"base": "asce7", "combinations": [{"dead": 1.2, "wind": 1.6}]})
    assert twice_factored.warnings(["wind"])


def test_assumed_statistics_are_listed_only_where_they_are_used():
    assert load_model("as").assumptions(["dead", "live"]) == []
    assert len(load_model("as").assumptions(["dead", "live", "wind"])) == 3


def test_a_users_model_changes_only_what_it_lists():
    own = {"base": "as", "live": {"maximum": {"sd": 0.3}}}
    settings = CalibrationSettings.model_validate({"load_model": "mine", "load_models": {"mine": own}})
    assert repr(settings.model().maximum("live")) == "Gumbel(1, sd=0.3)"
    assert (settings.model().live.maximum.basis, settings.model().dead.basis) == ("user", "published")
    assert CalibrationSettings.model_validate(settings.model_dump(mode="json")) == settings
    assert weighted_phi(1.07, 0.1, settings, 3) < weighted_phi(1.07, 0.1, CalibrationSettings(), 3) - 0.03


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"load_model": "asce"}, "asce7"),
        ({"load_ratios": {1: 0}}, "weight above 0"),
        (
            {"load_models": {"x": {"base": "nbcc_lognormal", "combinations": [{"dead": 1, "wind": 1}]}}},
            "wind",
        ),
        ({"load_model": "x", "load_models": {"x": {"base": "as", "combinations": [{"dead": 1.4}]}}}, "live"),
    ],
)
def test_bad_settings_are_refused(given, cause):
    with pytest.raises(ValidationError, match=cause):
        CalibrationSettings.model_validate(given)


def test_a_load_without_a_factor_is_not_designed_for_silently():
    with pytest.raises(InputError, match="snow"):
        load_model("nbcc_lognormal").factored({"dead": 1, "snow": 1})
