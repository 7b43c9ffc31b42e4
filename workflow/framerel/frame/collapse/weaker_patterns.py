"""Whether a pattern of live load is weaker than the full load."""

import math
from contextlib import suppress
from dataclasses import replace

from framerel.frame.collapse.analysis import solve
from framerel.frame.collapse.nominal import plain_shape
from framerel.frame.collapse.path import NoVerdictError
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.live_patterns import live_patterns
from framerel.frame.loads import LoadCase, cases_by_kind
from framerel.frame.pieces import in_pieces
from framerel.frame.structure import Frame, Loading

NOTABLE_LOSS = 0.02


def pattern_warnings(frame: Frame, settings: AnalysisSettings) -> list[str]:
    """Under dead and live load, with a plain imperfection to either side."""
    if not (patterns := live_patterns(frame)):
        return []
    kinds = cases_by_kind(frame.loads)
    dead, (live,) = {name: frame.loads[name] for name in kinds.get("dead", ())}, kinds["live"]

    def strength(case: LoadCase) -> float:
        loaded = in_pieces(replace(frame, loads=dead | {live: case}))
        loading = Loading(dict.fromkeys(loaded.loads, 1.0))
        plan, found = None, []
        for side in (1, -1):
            with suppress(NoVerdictError):
                solution = solve(loaded, plain_shape(loaded, side), settings, plan, loading)
                plan = solution.plan
                found.append(solution.collapse.load_factor)
        return min(found, default=math.nan)

    full, found = strength(frame.loads[live]), {name: strength(case) for name, case in patterns.items()}
    warnings = [
        f"The pattern {name} of live load reached no verdict." for name, it in found.items() if math.isnan(it)
    ]
    if weaker := {name: it for name, it in found.items() if it < (1 - NOTABLE_LOSS) * full}:
        worst = min(weaker, key=weaker.__getitem__)
        warnings.append(
            f"A pattern of live load is {100 * (1 - weaker[worst] / full):.0f} % weaker than the full load: "
            f"{worst}, with a load factor of {weaker[worst]:.3g} for {full:.3g}. Set pattern_live_load to "
            "true to make the patterns cases of the study."
        )
    return warnings
