"""The end of the page: published values, warnings and provenance."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import PurePath

from framerel.report.blocks import Block, Section, Table, Text
from framerel.report.frame_results import FrameResults, Record

_LONG_TABLE = 15


def published_section(comparisons: Sequence[Mapping[str, str]]) -> Section:
    """From the rows of validation.csv. What differs is always shown; long lists of agreements are folded."""
    studies = defaultdict(list)
    for row in comparisons:
        studies[row["study"]].append(row)
    agreeing = sum(row["status"] == "agrees" for row in comparisons)
    blocks: list[Block] = [Text(f"{agreeing} of {len(comparisons)} values agree within their tolerance.")]
    for study, rows in studies.items():
        same = [row for row in rows if row["status"] == "agrees"]
        other = [row for row in rows if row["status"] != "agrees"]
        tables = [
            _comparison_table(f"Values that differ: {len(other)} of {len(rows)}.", other, folded=False),
            _comparison_table(
                f"Values that agree: {len(same)} of {len(rows)}.", same, len(same) > _LONG_TABLE
            ),
        ]
        blocks.append(Section(f"Study: {study}", [table for table in tables if table.rows]))
    return Section("Beside the published values", blocks)


def _comparison_table(caption: str, rows: Sequence[Mapping[str, str]], folded: bool) -> Table:
    def number(text: str, figures: int) -> str | None:
        return f"{float(f'{float(text):.{figures}g}'):.12g}" if text else None

    cells = [
        [
            row["quantity"],
            number(row["published"], 7),
            number(row["computed"], 4),
            number(row["tolerance"], 2),
            row["note"],
        ]
        for row in rows
    ]
    return Table(caption, ["Quantity", "Published", "Computed", "Tolerance", "Note"], cells, folded)


def warnings_of(section: Section) -> Iterator[str]:
    yield from section.warnings
    for block in section.blocks:
        if isinstance(block, Section):
            yield from warnings_of(block)


def warnings_section(
    warnings: Sequence[tuple[str, str]], frames: Sequence[FrameResults], origins: Iterable[Record] = ()
) -> Section:
    """`warnings` pairs the title of a part of the page with what it warns of."""
    blocks: list[Block] = [Text("No part of this study raised a warning.")]
    if warnings:
        rows = [[text, ", ".join(places)] for text, places in _places(warnings).items()]
        blocks = [Table("Read these before quoting a result.", ["Warning", "Where"], rows)]
    assumed = _places((frame.name, text) for frame in frames for text in frame.statistics["assumed"])
    if assumed:
        rows = [
            [text, "all" if len(names) == len(frames) else ", ".join(names)]
            for text, names in assumed.items()
        ]
        blocks.append(Table("Inputs that are assumed or unchecked.", ["Assumption", "Frames"], rows))
    if marked := dict.fromkeys(
        (it["statistic"], it["basis"].replace("_", "-"), it["source"]) for it in origins
    ):
        blocks.append(
            Table(
                "Where each statistic comes from.", ["Statistic", "Basis", "Source"], [*marked], folded=True
            )
        )
    return Section("Warnings and assumptions", blocks)


def _places(remarks: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    places = defaultdict(list)
    for place, text in dict.fromkeys(remarks):
        places[text].append(place)
    return places


def provenance_section(provenance: Record) -> Section:
    """Single values and versions are shown; each other block, the config among them, is folded."""
    blocks = {key: value for key, value in provenance.items() if isinstance(value, Mapping)}
    facts = {key: value for key, value in provenance.items() if key not in blocks}
    shown = list(_flattened({**facts, **blocks.pop("versions", {})}))
    folded = [
        Table(key.replace("_", " ").capitalize(), ["Key", "Value"], list(_flattened(block)), folded=True)
        for key, block in blocks.items()
        if block
    ]
    return Section("Provenance", [Table("Seed and versions.", ["Item", "Value"], shown), *folded])


def own_variables(provenance: Record, name: str) -> dict[str, str]:
    config = provenance["config"]
    for entry in config["frames"]:
        path = PurePath(entry["frame"])
        if entry["variables"] and name in ([entry["name"]] if entry["name"] else [path.name, path.stem]):
            shared = dict(_flattened(config["variables"]))
            return {key: text for key, text in _flattened(entry["variables"]) if shared.get(key) != text}
    return {}


def _flattened(data: Record, prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in data.items():
        if isinstance(value, Mapping) and value:
            yield from _flattened(value, f"{prefix}{key}.")
        elif value is not None:
            yield f"{prefix}{key}", ", ".join(map(str, value)) if isinstance(value, list) else str(value)
