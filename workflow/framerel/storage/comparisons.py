"""validation.csv: the comparisons of all studies with published values."""

from collections.abc import Iterable
from pathlib import Path

from framerel.storage.files import read_csv, write_csv
from framerel.validation import COLUMNS


def join_comparisons(tables: Iterable[Path], validation: Path) -> None:
    write_csv(validation, [row for table in tables for row in read_csv(table)], COLUMNS)
