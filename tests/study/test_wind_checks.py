import pytest
from pydantic import ValidationError

from framerel.config.model import Config
from framerel.errors import InputError
from framerel.study.checks import check_study
from framerel.study.study import Study


def study(**config):
    return Study(Config.model_validate({"frames": ["wind_moment_frame"], **config}))


def with_model(**changes):
    return study(calibration={"load_model": "own", "load_models": {"own": {"base": "asce7", **changes}}})


@pytest.mark.parametrize("model", ["as", "as1170", "asce7", "nbcc"])
def test_examples_and_consistent_models_draw_no_warning(model):
    frames = ["braced_frame", "leaning_column", "wind_moment_frame"]
    assert check_study(study(frames=frames, calibration={"load_model": model})) == []


def test_wind_statistics_must_belong_to_the_wind_factor():
    service_statistics = study(calibration={"load_model": "aisc_greene"})
    service_factor = with_model(combinations=[{"dead": 1.2, "live": 1.6}, {"dead": 1.2, "wind": 1.6}])
    for mismatched in (service_statistics, service_factor):
        (warning,) = check_study(mismatched)
        assert "different nominal winds" in warning


def test_a_model_without_wind_is_refused_unless_wind_is_off():
    calibration = {"load_model": "asce7_lognormal"}
    with pytest.raises(InputError, match=r"wind_moment_frame.*no statistics for wind.*wind\.enabled"):
        check_study(study(calibration=calibration))
    with pytest.raises(InputError, match="factor on wind"):
        check_study(with_model(combinations=[{"dead": 1.2, "live": 1.6}]))
    off = study(calibration=calibration, wind={"enabled": False})
    assert check_study(off) == []
    assert not off.wind_frames


@pytest.mark.parametrize(
    "wind", [{"ratios": [0]}, {"phi_range": [1, 0.5]}, {"gravity_levels": [1.0]}, {"gravity_levels": []}]
)
def test_impossible_settings_are_refused(wind):
    with pytest.raises(ValidationError):
        study(wind=wind)
