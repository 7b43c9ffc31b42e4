"""`framerel sections`: the section tables, with their properties."""

from typing import TYPE_CHECKING, Annotated

import typer

from framerel.cli.options import AsJson
from framerel.errors import InputError

if TYPE_CHECKING:
    from framerel.frame.shapes import Section

_COLUMNS = {
    **{
        "d_mm": "d mm",
        "b_mm": "b mm",
        "tw_mm": "tw mm",
        "tf_mm": "tf mm",
        "r_mm": "r mm",
        "kg_per_m": "kg/m",
    },
    **{"area_cm2": "A cm2", "inertia_cm4": "I cm4", "plastic_modulus_cm3": "Wpl cm3"},
    **{"weak_inertia_cm4": "I weak", "weak_plastic_modulus_cm3": "Wpl weak"},
}


def sections(
    pattern: Annotated[
        str, typer.Argument(help="A series such as UKB, a pattern such as 'W14*', or any section's name.")
    ] = "*",
    as_json: AsJson = False,
) -> None:
    """List sections with their dimensions and properties, as the analysis takes them."""
    from framerel.frame.files.section_table import matching, section_named, series
    from framerel.storage.files import json_text

    try:
        found = matching(pattern) or [section_named(pattern)]
    except InputError:
        if not (found := matching(f"{pattern}X*") or matching(f"{pattern}*")):
            raise
    rows = [{"name": it.name, "series": series(it.name)} | _properties(it) for it in found]
    if as_json:
        print(json_text(rows))
        return
    print(f"{'name':18}{'series':7}" + "".join(f"{heading:>10}" for heading in _COLUMNS.values()))
    for row in rows:
        print(f"{row['name']:18}{row['series']:7}" + "".join(f"{row[key]:10.7g}" for key in _COLUMNS))


def _properties(section: "Section") -> dict[str, float]:
    from dataclasses import replace

    from framerel.frame.collapse.fibres import plastic_modulus
    from framerel.frame.steel import DENSITY

    wall = getattr(section, "t", 0.0)
    plates = getattr(section, "tw", wall), getattr(section, "tf1", wall), getattr(section, "r", 0.0)
    values = [section.h, section.width, *plates, 1000 * DENSITY * section.area, section.area / 100]
    for turned in (section, replace(section, weak=True)):
        values += [turned.inertia / 1e4, plastic_modulus(turned) / 1e3]
    return {key: float(f"{value:.4g}") for key, value in zip(_COLUMNS, values, strict=True)}
