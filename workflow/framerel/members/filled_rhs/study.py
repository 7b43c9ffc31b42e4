"""The tables of the concrete-filled RHS study."""

from collections.abc import Mapping

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.loads import LoadModel, load_model
from framerel.members.filled_rhs.equations import (
    APPROACHES,
    EDITIONS,
    FACTORED,
    UNFACTORED,
    Resistance,
    is_square,
)
from framerel.members.filled_rhs.paper import PAPER, paper_comparisons
from framerel.members.filled_rhs.professional import GROUPS, screened_tests
from framerel.members.filled_rhs.scenarios import VARIANTS, Scenarios, simulate_scenarios
from framerel.members.filled_rhs.section import about_weak_axis
from framerel.members.filled_rhs.settings import Design, FilledRhsSettings
from framerel.members.load_ratios import require_loads, sweep
from framerel.members.specimens import Specimens
from framerel.members.study import Row, StudyResult
from framerel.probability.random_variable import RandomVariable


def check_filled_rhs(settings: FilledRhsSettings, load_models: Mapping[str, LoadModel]) -> None:
    require_loads(load_model(settings.load_model, load_models))
    with_own_tests(settings)


def filled_rhs_study(
    settings: FilledRhsSettings, load_models: Mapping[str, LoadModel], seed: int
) -> StudyResult:
    model = load_model(settings.load_model, load_models)
    as_published = settings == FilledRhsSettings(samples=settings.samples)
    settings, tests = with_own_tests(settings)
    ratios = sweep(settings.load_ratios, model)
    scenarios = simulate_scenarios(settings, seed)
    betas = scenarios.moments.log_index(model, ratios)
    chosen = {"i": 0, "ii": 2 if settings.never_square else 1}
    rows = _scenario_rows(settings, scenarios, betas, ratios, chosen)
    designs = [{"design": name, **row} for name, d in settings.designs.items() for row in _resistances(d)]
    tables = {
        "ranges": [
            _range(approach, rows, betas[..., i, :], settings.target) for approach, i in chosen.items()
        ],
        "curves": _curves(settings, betas, ratios),
        "professional": [_professional(settings, group, tests.get(group)) for group in GROUPS],
        "specimens": [{"group": group, **row} for group, found in tests.items() for row in found.rows()],
        "excluded": next((found.excluded_rows() for found in tests.values()), []),
        "designs": designs,
    }
    warnings = model.warnings(("dead", "live")) + _warnings(settings, tests)
    warnings += dict.fromkeys(
        f"The design {row['design']} is outside the {row['provisions']} provisions: {row['outside_range']}."
        for row in designs
        if row["outside_range"]
    )
    comparisons = paper_comparisons(
        scenarios if as_published else simulate_scenarios(FilledRhsSettings(), seed)
    )
    summary = {"settings": settings, "scenarios": len(rows)}
    return StudyResult(summary, tables, warnings, comparisons, long_tables={"scenarios": rows})


def with_own_tests(settings: FilledRhsSettings) -> tuple[FilledRhsSettings, dict[str, Specimens]]:
    """The settings with the professional factors of the user's tests, and the groups that have any tests."""
    if settings.tests is None:
        return settings, {}
    groups = screened_tests(settings.tests, EDITIONS[settings.provisions], settings.sheet)
    # With no usable test at all, the first group raises the error that lists what was excluded.
    tests = {group: found for group, found in groups.items() if len(found)} or groups
    what = GROUPS if any(map(len, groups.values())) else dict.fromkeys(GROUPS, "tests")
    factors = {group: found.professional_factor(what=what[group]) for group, found in tests.items()}
    update = {
        f"professional_{group}": RandomVariable(distribution="lognormal", mean=factor.bias, cov=factor.cov)
        for group, factor in factors.items()
    }
    return settings.model_copy(update=update), tests


def _scenario_rows(
    settings: FilledRhsSettings, scenarios: Scenarios, betas: Floats, ratios: Floats, chosen: dict[str, int]
) -> list[Row]:
    return [
        {
            "approach": approach,
            "member": member + 1,
            "slenderness": settings.slendernesses[length],
            "eccentricity": settings.eccentricities[e],
            "load_ratio": ratio,
            "design_strength_kn": scenarios.design_strength[member, length, e, variant] / 1000,
            "mean_over_design": scenarios.moments.mean[member, length, e, variant],
            "cov": scenarios.moments.cov[member, length, e, variant],
            "beta_log": beta,
        }
        for approach, variant in chosen.items()
        for member, length, e in np.ndindex(betas.shape[:3])
        for ratio, beta in zip(ratios, betas[member, length, e, variant], strict=True)
    ]


def _range(approach: str, rows: list[Row], betas: Floats, target: float) -> Row:
    overall = betas.mean(axis=(0, 1, 2))
    worst = min((row for row in rows if row["approach"] == approach), key=lambda row: row["beta_log"])
    return {
        "approach": approach,
        "overall_least": overall.min(),
        "overall_greatest": overall.max(),
        "share_below_target": (betas < target).mean(),
        **{
            f"worst_{key}": worst[key]
            for key in ("beta_log", "member", "slenderness", "eccentricity", "load_ratio")
        },
    }


def _curves(settings: FilledRhsSettings, betas: Floats, ratios: Floats) -> list[Row]:
    """Means over the members: overall (no slenderness or eccentricity), and at the extreme slendernesses."""
    lengths = settings.slendernesses
    curves: dict[tuple[float | None, float | None], Floats] = {(None, None): betas.mean(axis=(0, 1, 2))}
    for slenderness in (min(lengths), max(lengths)):
        for e, eccentricity in enumerate(settings.eccentricities):
            curves[slenderness, eccentricity] = betas[:, lengths.index(slenderness), e].mean(axis=0)
    return [
        {
            "variant": variant,
            "slenderness": slenderness,
            "eccentricity": e,
            "load_ratio": ratio,
            "beta_log": beta,
        }
        for (slenderness, e), by_variant in curves.items()
        for variant, curve in zip(VARIANTS, by_variant, strict=True)
        for ratio, beta in zip(ratios, curve, strict=True)
    ]


def _professional(settings: FilledRhsSettings, group: str, tests: Specimens | None) -> Row:
    variable = getattr(settings, f"professional_{group}")
    factor, published = (
        variable.build(),
        PAPER["published_tests"][group] if variable.basis == "published" else None,
    )
    n = len(tests) if tests else published
    return {"group": group, "basis": variable.basis, "n": n, "bias": factor.mean, "cov": factor.cov}


def _resistances(design: Design) -> list[Row]:
    """In kN, mm and kN m. No capacity exceeds the load at which the member buckles out of its plane."""
    section, rows = design.section(), []
    square = is_square(design.width, design.depth)
    for edition, provisions in EDITIONS.items():
        if section.bars.area and not provisions.covers_bars:
            continue
        for factors in (FACTORED, UNFACTORED):
            resistance = Resistance(section, factors, provisions)
            column = resistance.column(design.length)
            weak = Resistance(about_weak_axis(section), factors, provisions).column(design.length)
            axial = min(float(column.axial), float(weak.axial))
            row: Row = {"provisions": edition, "factored": factors is FACTORED, "axial_kn": axial / 1000}
            row["compression_depth"] = float(resistance.compression_depth)
            row["moment_knm"] = float(resistance.moment) / 1e6
            row["printed_moment_knm"] = float(resistance.printed_moment) / 1e6
            row["b_i"] = float(resistance.interaction_factor("i", square))
            for approach in APPROACHES:
                capacity = column.capacity(
                    design.eccentricity, resistance.interaction_factor(approach, square)
                )
                row[f"capacity_{approach}_kn"] = min(float(capacity), axial) / 1000
            rows.append(row | {"outside_range": "; ".join(resistance.outside_range(design.eccentricity > 0))})
    return rows


def _warnings(settings: FilledRhsSettings, tests: dict[str, Specimens]) -> list[str]:
    found = [f"{settings.tests}: {text}" for specimens in tests.values() for text in specimens.warnings()]
    if tests:
        found += [
            f"{settings.tests} has no usable {kind}, so their professional factor is the configured one."
            for group, kind in GROUPS.items()
            if group not in tests
        ]
    for number, member in enumerate(settings.members, 1):
        resistance = Resistance(member.section(), FACTORED, EDITIONS[settings.provisions])
        for bending in sorted({e > 0 for e in settings.eccentricities}):
            if breaches := resistance.outside_range(bending):
                found.append(
                    f"Member {number} is outside the provisions, and simulated: {'; '.join(breaches)}."
                )
    if settings.never_square:
        found.append("Approach (ii) treats no sample as square, which understates its reliability.")
    return list(dict.fromkeys(found))
