"""Professional factors from a table of tests, screened to the range of the provisions."""

import math
from pathlib import Path

from framerel.errors import InputError
from framerel.inputs.table import ExcludedRow, Table
from framerel.members.filled_rhs.equations import APPROACHES, Provisions, Resistance, is_square
from framerel.members.filled_rhs.section import FilledSection, about_weak_axis, require_possible
from framerel.members.specimens import Specimens, read_tests, require_positive_columns, same_unit
from framerel.members.validity import outside
from framerel.shipped import shipped

GROUPS = {"column": "columns", "i": "beam-columns", "ii": "beam-columns"}
_SECTION = ("width", "depth", "thickness", "fy", "fc")
_OTHER_END = "eccentricity_2"
_UNITS = {"test": "kN", "fy": "MPa", "fc": "MPa"}


def screened_tests(path: Path, provisions: Provisions, sheet: str | None = None) -> dict[str, Specimens]:
    """The tests of each group in `GROUPS`. Every group lists all the excluded rows."""
    table = read_tests(path, [*_SECTION, "length", "eccentricity"], [_OTHER_END], sheet=sheet)
    require_positive_columns(table, [*_SECTION, "length"])
    for name in table.numbers:
        unit, needed = table.units.get(name, ""), _UNITS.get(name, "mm")
        if not same_unit(unit, needed):
            raise InputError(f"{table.source}: {name} is in {unit!r}, but must be in {needed}")
    predicted: dict[str, dict[int, float]] = {group: {} for group in GROUPS}
    excluded = []
    for row in range(len(table)):
        test = {name: float(column[row]) for name, column in table.numbers.items()}
        eccentricity = abs(test["eccentricity"])
        section = _section(table, row, test)
        resistance = Resistance(section if eccentricity else about_weak_axis(section), provisions=provisions)
        if reasons := _screen(test, resistance):
            excluded.append(ExcludedRow(table.lines[row], "; ".join(reasons)))
            continue
        column, square = resistance.column(test["length"]), is_square(test["width"], test["depth"])
        if not eccentricity:
            predicted["column"][row] = float(column.axial) / 1000
            continue
        for approach in APPROACHES:
            factor = resistance.interaction_factor(approach, square)
            predicted[approach][row] = float(column.capacity(eccentricity, factor)) / 1000
    return {group: Specimens.of(table, rows, excluded) for group, rows in predicted.items()}


def _section(table: Table, row: int, test: dict[str, float]) -> FilledSection:
    section = FilledSection(test["width"], test["depth"], test["thickness"], test["fy"], test["fc"])
    try:
        require_possible(section)
    except InputError as error:
        raise InputError(f"{table.where(row)}: {error}") from None
    return section


def _screen(test: dict[str, float], resistance: Resistance) -> list[str]:
    reasons = outside("fy", test["fy"], *shipped("filled_rhs.yaml")["screened_fy"])
    reasons += resistance.outside_range(bending=test["eccentricity"] != 0)
    other_end = test.get(_OTHER_END, math.nan)
    if not math.isnan(other_end) and not math.isclose(other_end, test["eccentricity"]):
        reasons.append("the end eccentricities differ")
    return reasons
