from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pydantic import ValidationError
from scipy import stats

from framerel.errors import InputError
from framerel.frame.files.reading import load_frame
from framerel.frame.files.section_table import section_named
from framerel.frame.random_layout import assumed_variables
from framerel.frame.realisation import realise
from framerel.frame.sampling import draw_imperfections, draw_samples, sample_rows
from framerel.frame.variables import VariableSettings

FRAMES = Path(__file__).parents[2] / "frames"
PORTAL, FRAME_5 = (load_frame(FRAMES / f"shayan_frame{number}.yaml") for number in (1, 5))


def draw(frame=PORTAL, n=350, seed=1, **variables):
    return draw_samples(frame, VariableSettings.model_validate(variables), n, seed)


def realised(frame=PORTAL, n=350, **variables):
    return [realise(frame, row) for row in sample_rows(draw(frame, n, **variables))]


def one_per_stratum(probabilities):
    return np.array_equal(
        np.sort(np.floor(len(probabilities) * probabilities)), np.arange(len(probabilities))
    )


def yield_stress_cdf(ratio):
    return stats.lognorm(np.sqrt(np.log(1.01)), scale=1.05 / np.sqrt(1.01)).cdf(ratio)


def test_columns_are_stratified_in_their_published_distributions():
    samples = draw(FRAME_5)
    assert len(samples) == 1 + 4 + 5 * 6 + 21 * 3
    assert one_per_stratum(yield_stress_cdf(samples["fy"]))
    assert one_per_stratum(stats.norm(1, 0.06).cdf(samples["E"]))
    assert one_per_stratum(stats.norm(0, 1 / 610).cdf(samples["lean"]))
    assert one_per_stratum(stats.norm(0.988, 0.04803).cdf(samples["tf2[section 460UB67]"]))
    bow, size = samples["bow1[member C7]"], stats.norm(0.000556, 0.000427)
    assert one_per_stratum((size.cdf(bow) + size.sf(-bow)) / 2)
    flanges = samples["tf1[section 460UB67]"], samples["tf2[section 460UB67]"]
    assert np.corrcoef(flanges)[0, 1] == pytest.approx(0.7634, abs=0.02)


def test_area_has_the_published_bias_and_cov():
    areas = np.array([frame.members["B1"].section.area for frame, _ in realised(FRAME_5)])
    assert areas.mean() / section_named("460UB67").area == pytest.approx(1.025, abs=0.001)
    assert areas.std() / areas.mean() == pytest.approx(0.032, abs=0.001)


def test_member_order_and_names_change_nothing_but_the_seed_does():
    renamed = replace(
        FRAME_5, members={f"x{name}": FRAME_5.members[name] for name in reversed(FRAME_5.members)}
    )
    first, second = draw(FRAME_5, 20), draw(renamed, 20)
    assert all(np.array_equal(first[key], second[key.replace("member ", "member x")]) for key in first)
    assert not np.array_equal(first["fy"], draw(FRAME_5, 20, seed=2)["fy"])


def test_a_member_drawn_backwards_is_the_same_physical_member():
    flipped = {name: replace(it, start=it.end, end=it.start) for name, it in PORTAL.members.items()}
    (frame, shape), (twin, twin_shape) = (
        realised(it, 3)[0] for it in (PORTAL, replace(PORTAL, members=flipped))
    )

    def offset(amplitudes, s):
        return sum(a * np.sin(n * np.pi * s) for n, a in enumerate(amplitudes, 1))

    for name, member in frame.members.items():
        assert twin.members[name].section.tf1 == member.section.tf2 != member.section.tf1
        assert offset(shape.bows[name], 0.3) == pytest.approx(-offset(twin_shape.bows[name], 0.7))


@pytest.mark.parametrize(("scope", "distinct"), [("frame", 1), ("section", 5), ("member", 21)])
def test_scope_sets_how_many_draws_a_frame_gets(scope, distinct):
    frame, shape = realised(FRAME_5, 3, **{key: {"scope": scope} for key in ("E", "dimensions", "bow")})[0]
    webs = {round(it.section.tw / FRAME_5.members[name].section.tw, 12) for name, it in frame.members.items()}
    assert (
        len({it.E for it in frame.members.values()}) == len(webs) == len(set(shape.bows.values())) == distinct
    )


@pytest.mark.parametrize("correlation", [0, 0.5, 0.95, 1])
def test_correlated_yield_stress_keeps_each_members_distribution(correlation):
    frames = realised(fy={"correlation": correlation})
    ratios = np.array([[member.fy / 320 for member in frame.members.values()] for frame, _ in frames]).T
    assert all(one_per_stratum(yield_stress_cdf(member)) for member in ratios)
    assert np.corrcoef(ratios)[np.triu_indices(3, 1)] == pytest.approx([correlation] * 3, abs=0.03)


def test_samples_ignore_the_imperfection_that_the_file_fixes():
    frame, _ = realised(n=3)[0]
    assert PORTAL.imperfection is not None
    assert frame.imperfection is None
    shapes = draw_imperfections(PORTAL, VariableSettings(), 200, 0)
    leans = shapes.draws @ [unit.lean for unit in shapes.units]
    assert (np.mean(leans), np.std(leans)) == pytest.approx((0, 1 / 610), abs=5e-5)


def test_hollow_sections_have_their_own_assumed_statistics():
    sections = {"C1": "RHS200x100x8", "C2": "CHS168.3x6.3", "B1": "460UB74"}
    members = {
        name: replace(it, section=section_named(sections[name])) for name, it in PORTAL.members.items()
    }
    mixed = replace(PORTAL, members=members)
    frames = realised(mixed, 100, dimensions={"scope": "frame"})
    walls = np.array([[frame.members[name].section.t for name in ("C1", "C2")] for frame, _ in frames])
    assert walls.mean(axis=0) == pytest.approx([0.975 * 8, 0.975 * 6.3], rel=1e-3)
    assert sum("hollow" in note for note in assumed_variables(mixed, VariableSettings())) == 2


def test_variables_can_be_switched_off():
    off = {
        "residual_stress": {"mean": 0, "cov": 0},
        "fy": {"cov": 0},
        "lean": {"sd": 0},
        "bow": {"modes": []},
    }
    frame, shape = realised(n=3, **off)[0]
    assert (frame.members["C1"].residual_scale, frame.members["C1"].fy) == (0, 1.05 * 320)
    assert (shape.lean, shape.bows) == (0, {})


def test_impossible_draws_are_refused_until_they_are_bounded():
    with pytest.raises(InputError, match=r"of 350 samples have E of 0 or less"):
        draw(E={"cov": 0.5})
    with pytest.raises(InputError, match="plates thicker"):
        draw(dimensions={"i_section": {"h": {"mean": 0.1, "sd": 0.02}}})
    assert draw(E={"cov": 0.5, "lower": 0.2})["E"].min() > 0.2


def matrix(rows):
    return {"dimensions": {"rhs": {"correlation": rows}}}


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (matrix([[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]]), "not positive definite"),
        (matrix([[1, 0.1, 0], [-0.1, 1, 0], [0, 0, 1]]), "not symmetric: the correlation of h with b"),
        (matrix([[1, 0, 0], [0, 2, 0], [0, 0, 1]]), "must be 1"),
        (matrix([[1, 2, 0], [2, 1, 0], [0, 0, 1]]), "between -1 and 1"),
        (matrix([[1, 0], [0, 1]]), "each of h, b, t"),
        ({"fy": {"mean": 336}}, "ratio to the nominal"),
        ({"fy": {"cov": 10}}, "fraction"),
        ({"fy": {"correlation": 1.2}}, "less than or equal to 1"),
        ({"lean": {"sd": 610}}, "1/610"),
    ],
)
def test_bad_variables_are_refused_with_the_config(given, cause):
    with pytest.raises(ValidationError, match=cause):
        VariableSettings.model_validate(given)


def test_settings_survive_being_written_out():
    histogram = {"distribution": "histogram", "edges": [0.9, 1, 1.3], "weights": [1, 4]}
    settings = VariableSettings.model_validate({"fy": histogram, "E": {"sd": 0.03}})
    assert VariableSettings.model_validate(settings.model_dump(mode="json")) == settings
