"""The factored load combinations that a frame must carry."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from framerel.calibration.loads import LoadModel
from framerel.errors import InputError
from framerel.frame.load_patterns import has_one_pattern, strains
from framerel.frame.loads import Kind, alternatives, cases_by_kind
from framerel.frame.structure import Frame
from framerel.inputs.conform import spelled
from framerel.inputs.text import listed, quoted

Combination = dict[str, float]
"""Load factors by case. A negative factor on wind reverses it."""


def check_factors(frame: Frame, model: LoadModel) -> None:
    if unfactored := [kind for kind in cases_by_kind(frame.loads) if not model.load_factor(kind)]:
        raise InputError(f"no combination of the load model has a factor on {unfactored[0]} load")


def combinations_of(
    frame: Frame, by_kind: Iterable[Mapping[Any, float]], reverses: bool = True
) -> list[Combination]:
    """Each of a code's combinations with each choice of cases, those with wind last.

    With `reverses`, a lone wind case also acts the other way. A combination that only has less load than
    another is left out where it is for a load that the frame lacks, or where all its load has one pattern.
    """
    kinds, distinct, whole = cases_by_kind(frame.loads), list[Combination](), list[Combination]()
    for code in by_kind:
        choices = alternatives(frame.loads, code)
        distinct += [factors for factors in choices if factors not in distinct]
        whole += choices if all(kind in kinds for kind, factor in code.items() if factor) else []
    wind, needed = kinds.get("wind", []), [] if has_one_pattern(frame) else whole
    calm = [factors for factors in distinct if factors.keys().isdisjoint(wind)]
    windy = [factors for factors in distinct if factors not in calm]
    calm = [one for one in calm if one in needed or not any(it != one and _covers(it, one) for it in calm)]
    windy = [
        one for one in windy if one in whole or not any(_only_more_variable(it, one, kinds) for it in windy)
    ]
    if reverses and len(wind) == 1:
        windy = [factors | {wind[0]: sign * factors[wind[0]]} for factors in windy for sign in (1, -1)]
    return [factors for factors in calm + windy if strains(frame, factors)] or calm + windy


def _only_more_variable(larger: Combination, smaller: Combination, kinds: Mapping[Kind, list[str]]) -> bool:
    same_dead = all(larger.get(case) == smaller.get(case) for case in kinds.get("dead", ()))
    return larger != smaller and larger.keys() == smaller.keys() and same_dead and _covers(larger, smaller)


def _covers(larger: Combination, smaller: Combination) -> bool:
    return all(larger.get(case, 0.0) >= factor for case, factor in smaller.items())


def in_words(combination: Mapping[str, float]) -> str:
    return " + ".join(f"{factor:.4g} {case}" for case, factor in combination.items()).replace("+ -", "- ")


def from_words(text: str, frame: Frame) -> Combination:
    """Of a text such as '1.2 dead + 1.5 live - wind'. `dead` takes in the dead cases that are not named."""
    kinds, factors, rest = cases_by_kind(frame.loads), Combination(), f"+{text.strip().removeprefix('+')}"
    names = {name: [name] for name in frame.loads} | {
        k: it for k, it in kinds.items() if k == "dead" or len(it) == 1
    }
    either = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    term = re.compile(rf"\s*(\+\s*-|[+,-])\s*(\d*\.?\d+)?[\s*]*({either})\s*(?=[+,-]|$)", re.IGNORECASE)
    terms = []
    while found := term.match(rest):
        terms.append(
            (spelled(found[3], names) or found[3], float(found[2] or 1) * (-1 if "-" in found[1] else 1))
        )
        rest = rest[found.end() :]
    for name, factor in terms:
        for case in names[name]:
            if case == name or case not in dict(terms):
                factors[case] = factors.get(case, 0.0) + factor
    if rest or not any(factors.values()):
        raise InputError(
            f"{quoted(text)} is no sum such as '1.2 dead + 1.5 live' of the cases {listed(frame.loads, 12)}"
        )
    return factors
