"""samples.csv, which may be too large to hold as text, and the batches of analyses made from it."""

import csv
from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from pathlib import Path

import numpy as np

from framerel.arrays import Floats
from framerel.storage.files import atomic, guarded, unguarded

_ROWS_AT_ONCE = 1000


def write_samples(path: Path, table: Mapping[str, Floats]) -> None:
    with atomic(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(map(guarded, table))
        for start in range(0, len(table["sample"]), _ROWS_AT_ONCE):
            columns = (column[start : start + _ROWS_AT_ONCE].tolist() for column in table.values())
            writer.writerows(zip(*columns, strict=True))


def read_sample_columns(path: Path) -> dict[str, Floats]:
    with path.open(encoding="utf-8", newline="") as file:
        names = map(unguarded, next(csv.reader(file)))
        return dict(zip(names, np.loadtxt(file, delimiter=",", ndmin=2).T, strict=True))


def read_sample_rows(path: Path, numbers: Collection[int]) -> Iterator[tuple[int, dict[str, float]]]:
    with path.open(encoding="utf-8", newline="") as file:
        names = [unguarded(name) for name in next(csv.reader(file))]
        for number, line in enumerate(islice(file, max(numbers, default=-1) + 1)):
            if number in numbers:
                yield number, dict(zip(names, map(float, line.split(",")), strict=True))


def span_name(span: range) -> str:
    return f"{span.start}-{span.stop - 1}"


def span_named(name: str) -> range:
    first, last = map(int, name.split("-"))
    return range(first, last + 1)
