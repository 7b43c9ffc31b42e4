"""The `steel` of a frame file and of its members."""

import csv
import re
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from framerel.errors import InputError
from framerel.frame.files.magnitudes import check_steel
from framerel.frame.files.units import Name, Ratio, Stress, Units, converted
from framerel.frame.shapes import FlatBar, ISection, Pattern, RoundBar, Section
from framerel.frame.steel import Curve, CurveKind
from framerel.inputs.conform import PlacedError
from framerel.inputs.text import listed, quoted
from framerel.inputs.yaml_file import Place
from framerel.settings import Settings
from framerel.shipped import DATA

Forming = Literal["cold", "hot", "cold_formed", "hot_finished"]
AUSTENITIC_EXPONENT = 7.0
_NEEDS = {"bilinear": "hardening", "quadlinear": "fu", "ramberg_osgood": "fu"}


class Steel(Settings):
    """In the file's stress unit."""

    grade: Name | None = None
    """Such as S355, A992 or 1.4301. It gives fy, fu and E, unless they are given too."""
    fy: Stress | Name | None = None
    """Nominal yield stress, or a grade."""
    E: Stress | None = None
    """Young's modulus."""
    fu: Stress | None = None
    """Nominal tensile strength, for the curves quadlinear and ramberg_osgood."""
    curve: CurveKind | None = None
    """The stress-strain curve. By default plastic, or ramberg_osgood for a stainless grade."""
    hardening: Annotated[Ratio, Field(ge=0, le=0.2)] | None = None
    """The slope after yield over E, for the curve bilinear."""
    n: Annotated[float, Field(ge=2, le=100)] | None = None
    """The exponent of ramberg_osgood; by default 7."""
    residual_stress: Pattern | Literal["none"] | None = None
    """Its pattern in I-sections, by default eccs. none leaves it out of tubes too."""
    forming: Forming | None = None
    """Of tubes. By default cold for an HSS or a pipe, and hot for any other."""


def _as_grade(value: Any) -> Any:
    return {"grade": value} if isinstance(value, str) else value


SteelOrGrade = Annotated[Steel, BeforeValidator(_as_grade, json_schema_input_type=str | float | Steel)]


@cache
def _grades() -> dict[str, list[dict[str, str]]]:
    grades: dict[str, list[dict[str, str]]] = {}
    for row in csv.DictReader((DATA / "steel_grades.csv").read_text(encoding="utf-8").splitlines()):
        grades.setdefault(row["grade"], []).append(row)
    return grades


def graded(grade: str, section: Section, strict: bool = True) -> dict[str, float]:
    """A grade's fy, fu, E and n, in MPa, for the thickest plate of a section."""
    name = re.sub(r"\s|^EN|^ASTM|GR(ADE|\.)?", "", grade.upper())
    name = re.sub(r"^(S\d{3})(J[R02]|K2)?H?$", r"\1", name).replace("A57250", "A572-50")
    if name not in _grades():
        raise InputError(
            f"{quoted(grade)} is neither a number nor one of the grades {listed(_grades(), most=30)}"
        )
    thickness = thickest_plate(section)
    for row in _grades()[name]:
        if thickness <= float(row["thickest"]) or (not strict and row is _grades()[name][-1]):
            return {key: float(row[key]) for key in ("fy", "fu", "E", "n") if row[key]}
    raise InputError(f"no strength of {name} is known for the {thickness:g} mm of {section.name}; give fy")


def thickest_plate(section: Section) -> float:
    if isinstance(section, ISection):
        return max(section.tf1, section.tf2, section.tw)
    return min(section.h, section.width) if isinstance(section, RoundBar | FlatBar) else section.t


def steel_of(shared: Steel, own: Steel, section: Section, units: Units, place: Place) -> dict[str, Any]:
    """The fields fy, E, curve and grade of a member at `place`. Its own keys lie over the frame's."""
    values: dict[str, Any] = {}
    places: dict[str, Place] = {}
    grade = ""
    for steel, at in ((shared, ("steel",)), (own, (*place, "steel"))):
        given = {key: value for key, value in steel if value is not None}
        if named := given.pop("fy") if isinstance(steel.fy, str) else steel.grade:
            try:
                is_overridden = "fy" in given or (steel is not own and bool(own.fy or own.grade))
                found = graded(named, section, strict=not is_overridden)
            except InputError as error:
                raise PlacedError((*at, "fy" if isinstance(steel.fy, str) else "grade"), str(error)) from None
            if "n" in found or values.get("curve") == "ramberg_osgood":
                values["curve"] = "ramberg_osgood" if "n" in found else "plastic"
            values, places = values | found, places | dict.fromkeys(found, at)
        grade = "" if "fy" in given else named or grade
        for key, value in given.items():
            values[key], places[key] = value, (*at, key)
            if key in ("fy", "fu", "E"):
                values[key] = converted(value, units.megapascals)
                check_steel(key, values[key], f"{value:g} {units.stress}", places[key])
        for key, curve in (("hardening", "bilinear"), ("n", "ramberg_osgood")):
            if key in given and values.get("curve") != curve:
                raise PlacedError(places[key], f"has no effect without `curve: {curve}`")
    for key in ("fy", "E"):
        if key not in values:
            raise PlacedError(("steel",), f"the key {key!r} is missing")
    return {"fy": values["fy"], "E": values["E"], "curve": _curve(values, places, units), "grade": grade}


def _curve(values: dict[str, Any], places: dict[str, Place], units: Units) -> Curve:
    kind, fy, fu = values.get("curve", "plastic"), values["fy"], values.get("fu")
    if kind in _NEEDS and _NEEDS[kind] not in values:
        raise PlacedError(places["curve"], f"{kind} needs the key {_NEEDS[kind]!r}")
    uses_fu = _NEEDS.get(kind) == "fu"
    # A grade's or the frame's fu is no fault of a member that has its own fy and no use for it.
    if fu is not None and fu <= fy and (uses_fu or places["fu"][:-1] == places["fy"][:-1]):
        typed = (f"{value / units.megapascals:g} {units.stress}" for value in (fu, fy))
        raise PlacedError(places["fu"], "the tensile strength fu, {}, must be above fy, {}".format(*typed))
    return Curve(
        kind,
        values["fu"] if uses_fu else 0.0,
        values["hardening"] if kind == "bilinear" else 0.0,
        values.get("n", AUSTENITIC_EXPONENT) if kind == "ramberg_osgood" else 0.0,
    )
