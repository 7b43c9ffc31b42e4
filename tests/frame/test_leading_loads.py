"""The study of each leading load, against statics."""

import math
from dataclasses import replace

import numpy as np
import pytest
from leading_estimators import FRAMES
from leading_study import guide_of, leading_frame, studied
from scipy import stats

from checkout import REPOSITORY
from framerel.calibration.chances import HeldLoad, failure_chances
from framerel.calibration.curves import Curve, governing
from framerel.calibration.failure_probability import Estimator, scale_grid
from framerel.calibration.resistance import Factor
from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.surface import Surface
from framerel.frame.collapse.outcome import Collapse, Nominal
from framerel.frame.combinations import combinations_of
from framerel.frame.leading.designs import designs_of
from framerel.frame.leading.push import Guide, Push, Pusher, check_point
from framerel.frame.load_patterns import has_one_pattern, total_load, wind_ratio, with_dead_and_live
from framerel.probability.distributions import Gumbel, Lognormal, Normal
from framerel.probability.regression import Predictors
from structures import beam, case, shipped

DATA = REPOSITORY / "tests" / "data" / "frames"
WINDY, OWN_RATIO = shipped("wind_moment_frame"), (80 + 45) / (7 * (20 + 15 + 15 + 8))
MODEL = CalibrationSettings().model()


def by_statics(usage, leading):
    """An IPE300 of S355 in bending. `usage` gives its greatest moment from the dead and the leading load."""
    rng, count = np.random.default_rng(1), 2_000_000
    # Its plastic modulus has a mean of 1.014 times nominal and a COV of 0.027, from the sampled dimensions.
    strength = 0.355 * 628.4 * Lognormal(1.05, cov=0.1).sample(rng, count) * rng.normal(1.014, 0.027, count)
    return -stats.norm.ppf(
        np.mean(
            usage(MODEL.maximum("dead").sample(rng, count), MODEL.maximum(leading).sample(rng, count))
            > strength
        )
    )


@pytest.mark.parametrize(
    ("name", "leading", "usage"),
    [
        ("snow_beam", "snow", lambda dead, snow: 40 * dead + 150 * snow),
        ("relieving_dead", "live", lambda dead, live: 125 * live - 45 * dead),
    ],
)
def test_a_beam_has_the_index_of_its_statics(name, leading, usage):
    frame = leading_frame(DATA / f"{name}.yaml", samples=60, wind={"checks": 5})
    (row,) = studied(frame, guide_of(frame))["leading"]
    assert (row["leading"], row["failure_mode"]) == (leading, "BFY")
    assert row["beta"] == pytest.approx(by_statics(usage, leading), abs=0.05)


def purlin(tmp_path, loads, **config):
    """8 m long, so that its moment is 8 times its load."""
    (tmp_path / "purlin.yaml").write_text(
        "units: {length: m, force: kN, stress: MPa}\nsteel: {fy: 355, E: 210000}\n"
        "nodes: {A: [0, 0], B: [8, 0]}\nsupports: {A: pinned, B: roller}\n"
        f"members: {{M: {{nodes: [A, B], section: IPE300}}}}\nloads: {loads}\n"
    )
    frame = leading_frame(
        tmp_path / "purlin.yaml", samples=40, wind={"checks": 4, "directions": "as_drawn"}, **config
    )
    return frame, guide_of(frame)


@pytest.mark.parametrize(
    ("dead", "leading", "load", "usage"),
    [
        ("members: {M: 5}", "wind", -25, lambda dead, wind: 200 * wind - 40 * dead),
        ("members: {M: 21}", "live", -5, lambda dead, live: 168 * dead),
        ("nodes: {A: [0, -10, 0]}", "snow", 25, lambda dead, snow: 200 * snow),
    ],
)
def test_loads_that_cancel_or_go_into_a_support_have_the_index_of_statics(
    tmp_path, dead, leading, load, usage
):
    frame, guide = purlin(
        tmp_path,
        f"{{dead: {{{dead}}}, {leading}: {{members: {{M: {load}}}}}}}",
        calibration={"assumed_load_ratio": 0},
    )
    row = next(it for it in studied(frame, guide)["leading"] if it["leading"] == leading)
    assert row["beta"] == pytest.approx(by_statics(usage, leading), abs=0.07)


def test_a_companion_that_relieves_is_absent_or_warned_about(tmp_path):
    loads = "{dead: {members: {M: 2}}, snow: {members: {M: 15}}, wind: {members: {M: -15}}}"
    _, guide = purlin(tmp_path, loads, calibration={"load_model": "eurocode"})
    assert [list(push.held) for push in guide.pushes.values()] == [["dead"], ["dead"]]
    frame, guide = purlin(tmp_path, loads)
    assert list(guide.pushes["drawn"].held) == ["dead", "snow"]
    assert any("With wind leading, a companion" in it for it in studied(frame, guide)["warnings"])


def test_a_combination_whose_loads_cancel_is_left_out():
    frame = beam("{dead: {members: {M: 10}}, wind: {members: {M: -9}}}")
    assert combinations_of(frame, [{"dead": 1.2}, {"dead": 0.9, "wind": 1}], reverses=False) == [
        {"dead": 1.2}
    ]


@pytest.mark.parametrize("name", FRAMES)
def test_the_estimate_and_its_interval_hold_the_exact_index(name):
    frame = FRAMES[name]
    for row in map(frame.by_outlines, range(2)):
        assert row["beta_low"] <= frame.exact() <= row["beta_high"]
        assert row["beta"] == pytest.approx(frame.exact(), abs=0.1)


def test_a_companion_that_is_sampled_in_proportion_is_integrated_rightly():
    """Collapse is at dead + companion + 2 x leading = 4."""
    loads = [Normal(1.05, cov=0.1), Lognormal(0.4, cov=0.5), Gumbel(0.7, cov=0.25)]
    dead, companion, leading = (it.sample(np.random.default_rng(i), 2_000_000) for i, it in enumerate(loads))
    held = HeldLoad.mixed([(loads[0], dead[:3000]), (loads[1], companion[:3000])], (dead + companion)[:3000])
    surface = Surface(np.array([[0, 2.0], [4, 0]]), np.broadcast_to([[[2.0, 1.0]]], (3000, 1, 2)))
    found = failure_chances(surface, held, loads[2], np.zeros(1), [1.0]).mean()
    assert found == pytest.approx(np.mean(dead + companion + 2 * leading > 4), rel=0.04)


def test_collapse_under_the_held_load_alone_is_a_failure_however_the_other_relieves_it():
    surface = Surface(np.array([[0, 5.0], [2, 2], [1.2, 0]]), np.array([[[1.2, 0.0]]]))
    found = failure_chances(
        surface, HeldLoad.alone(Normal(1.0, cov=0.1), 1), Normal(1.0, cov=0.1), np.zeros(1), [1.0]
    )
    assert found.item() == pytest.approx(stats.norm.sf(2), rel=0.01)


def test_two_ways_of_failing_keep_their_own_strengths_up_to_their_corner():
    guide = np.array([[0, 1.0], [1, 1], [1, 0]])
    surface = Surface(guide, np.array([[[0.2, 1.2], [0.9, 0.0]]]))
    corner = np.array([[0.9, 1.2]])
    assert abs(surface.errors(np.array([0]), corner).item()) < 0.005
    assert surface.corrected(np.array([0]), corner / 1.1).errors(
        np.array([0]), corner / 1.1
    ) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("model_cov", [0.0, 0.08])
def test_the_control_variate_finds_a_tail_that_no_sample_reaches(model_cov):
    u, grid = stats.norm.ppf((np.arange(100) + 0.5) / 100), scale_grid(0.5, 1)
    chances = stats.norm.cdf((grid - 0.1 * u[:, None]) / 0.05)
    estimator = Estimator(
        grid, Predictors(u[:, None], np.zeros(1, int), np.ones(1, bool)), Factor(cov=model_cov), 0.95
    )
    spread = math.sqrt(math.log1p(model_cov**2))
    expected = (-math.log(0.6) - spread**2 / 2) / math.hypot(0.1, 0.05, spread)
    assert estimator.curve(chances, np.ones(1), np.array([0.6])).beta.item() == pytest.approx(
        expected, abs=0.01
    )


def test_only_gravity_loads_that_are_alike_everywhere_have_one_pattern():
    assert has_one_pattern(shipped("leaning_column")) and not has_one_pattern(WINDY)
    assert not any(has_one_pattern(case(name)) for name in ("light_roof", "snow_beam", "relieving_dead"))
    assert not has_one_pattern(beam("{dead: {members: {M: -5}}, live: {members: {M: 10}}}"))


def linear(frame, loading):
    """A frame that carries dead + live = 4, or wind of 2 as drawn or 1 reversed, or any blend of them."""
    wind = loading.growing.get("wind", 0)
    usage = (loading.growing.get("dead", 0) + loading.growing.get("live", 0)) / 4 + max(wind / 2, -wind)
    return Nominal(Collapse(1 / usage, "peak", "BFY"), None, "", [], [], "", {})


def designs(frame, ratios=(), reverses=True):
    return designs_of(frame, combinations_of(frame, MODEL.combinations, reverses), ratios, linear)[0]


def only(*cases):
    return replace(WINDY, loads={name: WINDY.loads[name] for name in cases})


def test_design_takes_the_governing_combination_on_the_weaker_side():
    assert (wind_ratio(WINDY), wind_ratio(only("wind"))) == (pytest.approx(OWN_RATIO), math.inf)
    light, drawn = designs(WINDY, [OWN_RATIO / 10, OWN_RATIO])
    assert (light.combination, light.side, light.as_drawn) == ({"dead": 1.2, "live": 1.5}, None, False)
    assert (light.load_factor, light.wind_scale) == pytest.approx((4 / 2.7, 0.1))
    assert (drawn.combination, drawn.side) == ({"dead": 1.2, "live": 0.4, "wind": 1.0}, "reversed")
    assert (drawn.load_factor, designs(WINDY, reverses=False)[0].load_factor) == pytest.approx(
        (1 / 1.4, 1 / 0.9)
    )
    (alone,) = designs(only("wind"), [0.1, 0.2])
    assert (alone.ratio, alone.load_factor, alone.combination) == (None, 1.0, {"wind": 1.0})


@pytest.mark.parametrize("name", ["dead", "live"])
def test_gravity_load_in_one_case_is_split_unless_it_holds_self_weight(name):
    frame = only(name, "wind")
    split = with_dead_and_live(frame, CalibrationSettings(assumed_load_ratio=3))
    assert total_load(split, "live") == pytest.approx(0.75 * total_load(frame, name))
    assert list(with_dead_and_live(frame, CalibrationSettings(assumed_load_ratio=0)).loads) == [
        "dead",
        "wind",
    ]
    assert with_dead_and_live(case("uplift_shed"), CalibrationSettings()) == case("uplift_shed")


def test_a_split_and_reversed_suction_are_warned_about():
    split, suction = leading_frame(DATA / "wind_on_rafter.yaml").warnings
    assert "one case" in split and "suction" in suction
    assert (
        leading_frame(DATA / "uplift_shed.yaml").warnings == leading_frame("wind_moment_frame").warnings == []
    )


def test_a_sample_holds_shares_of_its_own_capacity_and_fails_with_any_analysis():
    def analyze(plan, loading):
        if "wind" not in loading.growing:
            return Collapse(4.0, "peak", "")
        if loading.held["dead"] > 4:
            return Collapse(math.nan, "failed", "", 3, "stuck")
        return Collapse(10 + loading.growing["wind"] - loading.held["dead"], "peak", "")

    def row(levels, check=None):
        pushes = {
            side: Push("wind", sign, {"dead": 1.0}, [[0, 1], [1, 0]], levels)
            for side, sign in (("drawn", 1), ("reversed", -1))
        }
        guide = Guide({}, [], {}, {side: [{}, {}] for side in pushes}, pushes)
        return Pusher(analyze, guide, {side: {"dead": 1.5} for side in pushes}).row(check)

    found = row([0.0, 0.5], ("reversed", 0.25 / 0.9))
    assert [
        found[it] for it in ("gravity_capacity", "drawn_0.0", "drawn_0.5", "reversed_0.5", "check_capacity")
    ] == [4, 11, 8, 6, 7.5]
    assert row([0.0, 0.8])["message"] == "wind (drawn) at gravity level 0.8: stuck"
    shares = sorted(share for side, share in (check_point(i, "ab") for i in range(50)) if side == "b")
    assert np.diff([0, *shares, 1]).max() < 0.07


def straight(at_zero, slope, deciding=50):
    phi = np.linspace(0.5, 1.0, 51)
    beta = at_zero - slope * phi
    return Curve(phi, beta, beta - 0.1, beta + 0.1, np.full(51, deciding))


def test_the_lesser_index_governs_and_a_target_outside_the_range_is_not_extrapolated():
    curve = straight(6, 4)
    inside = curve.crossing(3.0)
    assert (inside.phi_s, inside.phi_s_low, inside.phi_s_high) == pytest.approx((0.75, 0.725, 0.775))
    assert [curve.crossing(target).range for target in (4.5, 3.0, 1.5)] == ["below", "within", "above"]
    assert math.isnan(curve.crossing(4.5).phi_s) and math.isnan(curve.crossing(2.05).phi_s_high)
    least = governing([curve, straight(4.5, 2, deciding=3)])
    assert [least.crossing(target).phi_s for target in (3.3, 2.4)] == pytest.approx([0.6, 0.9])
    assert least.deciding[[0, -1]].tolist() == [3, 50]
