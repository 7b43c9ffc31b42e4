"""Writers that leave either the whole file or none, however the process ends."""

import csv
import dataclasses
import io
import json
import math
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd

FORMULA_STARTS = ("=", "+", "-", "@")


@contextmanager
def atomic(path: Path) -> Iterator[Path]:
    """A scratch path with the same suffix, which becomes `path` if the block ends well."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".partial-{os.urandom(6).hex()}{path.suffix}")
    try:
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def write_bytes(path: Path, content: bytes) -> None:
    with atomic(path) as scratch:
        scratch.write_bytes(content)


def write_text(path: Path, text: str) -> None:
    write_bytes(path, text.encode())


def write_json(path: Path, data: object) -> None:
    write_text(path, json_text(data) + "\n")


def json_text(data: object) -> str:
    """Strict JSON: NaN and infinity become null. Takes dataclasses, models, paths and NumPy values too."""
    return json.dumps(_plain(data), indent=1, ensure_ascii=False, allow_nan=False)


def write_csv(
    path: Path, rows: "Iterable[Mapping[str, Any]] | pd.DataFrame", columns: Sequence[str] | None = None
) -> None:
    """Numbers keep every digit and NaN is left blank. Give `columns` if there may be no row."""
    if hasattr(rows, "to_dict"):
        table: Any = rows
        columns, rows = columns or list(table.columns), table.to_dict("records")
    records: list[Any] = list(rows)
    columns = columns or list(dict.fromkeys(key for record in records for key in record))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, columns))
    writer.writerows([_cell(record.get(column)) for column in columns] for record in records)
    write_text(path, text.getvalue())


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def read_csv(path: Path) -> list[dict[str, str]]:
    """The rows that `write_csv` wrote, as the text that it was given."""
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = ([unguarded(cell) for cell in row] for row in csv.reader(file))
    return [dict(zip(header, row, strict=True)) for row in rows]


def _cell(value: object) -> object:
    if isinstance(value, str):
        return guarded(value)
    value = _plain(value) if not isinstance(value, float) else float(value)
    return None if isinstance(value, float) and math.isnan(value) else value


def guarded(text: str) -> str:
    """A spreadsheet would run some text as a formula; a leading apostrophe keeps it text."""
    return f"'{text}" if _reads_as_formula(text) else text


def unguarded(cell: str) -> str:
    """A cell's text without the apostrophe that `write_csv` may have put before it."""
    return cell[1:] if cell.startswith("'") and _reads_as_formula(cell) else cell


def _reads_as_formula(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return text.lstrip("' \t\r\n").startswith(FORMULA_STARTS)
    return False


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    elif hasattr(value, "model_dump"):
        value = value.model_dump(mode="json")
    elif hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {_plain(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return str(value) if isinstance(value, Path) else value
