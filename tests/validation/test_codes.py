"""The Eurocode load model against its published indices, and the presets."""

import math

import numpy as np
import pytest

from framerel.calibration.loads import LoadModel, load_model
from framerel.calibration.methods import METHODS, MonteCarlo
from framerel.calibration.resistance import Resistance
from framerel.config.loading import load_config
from framerel.frame.collapse.nominal import eurocode_form
from framerel.study.study import Study
from structures import shipped

EUROCODE = load_model("eurocode")


@pytest.mark.parametrize(
    ("load", "characteristic", "published"),
    [("live", 1.35, 3.94), ("wind", 1.085, 3.52), ("snow", 0.821, 3.17)],
)
def test_steel_in_bending_has_the_published_mean_index(load, characteristic, published):
    steel, shares = Resistance.of(1.15 / 0.83, math.sqrt(1.0025**2 - 1)), np.linspace(0.3, 0.8, 10)
    betas = []
    for own_weight in (0.6, 0.8, 1.0):
        dead = {"cov": math.hypot(0.025 * own_weight, 0.1 * (1 - own_weight))}
        model = LoadModel.model_validate({"base": "eurocode", "dead": dead})
        betas.append(
            METHODS["form"].beta(steel, model, {"dead": 1 - shares, load: shares * characteristic}, 1.0).value
        )
    assert np.mean(betas) == pytest.approx(published, abs=0.01)


@pytest.mark.parametrize(("ratio", "gamma"), [(1, 1.077), (3, 1.214)])
def test_the_partial_factor_of_a_known_resistance_by_every_full_method(ratio, gamma):
    def factor(method):
        return 1 / float(
            method.phi(Resistance.of(1.19, 0.075), EUROCODE, {"dead": 1, "live": ratio}, 3.8).value
        )

    assert factor(METHODS["form"]) == pytest.approx(gamma, abs=0.001)
    assert factor(METHODS["integration"]) == pytest.approx(factor(MonteCarlo(3_000_000)), rel=0.01)


@pytest.mark.parametrize("load", ["wind", "snow"])
def test_the_characteristic_load_is_the_98_per_cent_fractile_of_a_year(load):
    assert float(EUROCODE.point_in_time(load).from_standard(2.0537)) == pytest.approx(1, abs=0.002)


def test_equations_6_10a_and_b():
    found = load_model("eurocode_ab").factored({"dead": 1, "live": [0.2, 2]})
    assert found == pytest.approx([1.35 + 1.05 * 0.2, 0.85 * 1.35 + 3])


def test_a_code_lies_beneath_the_users_keys_and_follows_the_grade():
    config = load_config(
        values={
            "code": "eurocode",
            "frames": ["portal_shed", "shayan_frame1"],
            "variables": {"E": {"cov": 0.01}},
        }
    )
    assert (config.targets, config.calibration.load_model, config.variables.E.cov) == (
        (3.3, 3.8, 4.3),
        "eurocode",
        0.01,
    )
    assert [it.variables.fy.mean for it in Study(config).frames.values()] == [1.25, 1.20]
    own = load_config(
        values={
            "code": "eurocode",
            "frames": "portal_shed",
            "targets": 3.0,
            "variables": {"fy": {"mean": 1.1}},
        }
    )
    assert (own.targets, Study(own).frames["portal_shed"].variables.fy.mean) == ((3.0,), 1.1)
    american = Study(load_config(values={"code": "aisc"})).frames["shayan_frame1"]
    assert (american.frame.members["C1"].section.pattern, american.variables.fy.basis) == (
        "galambos_ketter",
        "second_hand",
    )
    assert [load_config(values={"code": it}).calibration.load_model for it in ("as", "csa")] == [
        "as1170",
        "nbcc",
    ]


def test_the_eurocodes_sway():
    assert eurocode_form(shipped("vogel_portal")).sway == pytest.approx(2 / 5**0.5 * 0.75**0.5 / 200)
    assert eurocode_form(shipped("vogel_six_storey")).sway == pytest.approx(2 / 3 * (2 / 3) ** 0.5 / 200)


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"fy": {"cov": 0.07}}, [(1.25, 0.07), (1.2, 0.07), (1.1, 0.07)]),
        ({"fy": {"mean": 1.2, "cov": 0.05}}, [(1.2, 0.05)] * 3),
        ({"fy_by_grade": {420: {"mean": 1.02}}}, [(1.25, 0.055), (1.02, 0.05), (1.1, 0.035)]),
    ],
)
def test_a_change_to_the_steel_lies_over_each_grade(variables, expected):
    found = load_config(values={"code": "eurocode", "variables": variables}).variables
    assert [(it.fy.mean, it.fy.cov) for it in map(found.for_steel, (235, 355, 690))] == expected
