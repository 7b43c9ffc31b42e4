"""What each result file was made from and what it held, so that any later change to either is seen."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from framerel.storage.digests import file_digest
from framerel.storage.files import read_json, write_json

Digests = Mapping[str, str | None]
"""By path within the results."""


@dataclass(frozen=True)
class Record:
    step: str
    wildcards: dict[str, str]
    recipe: str
    """The digest of the step's settings and code."""
    inputs: Digests
    files: Digests
    """The file itself, and those that were written with it but that no rule names, such as figures."""


@dataclass(frozen=True)
class Unsound:
    """A file that a rule makes, and that cannot be trusted."""

    file: Path
    why: str
    edited: tuple[Path, ...] = ()
    """Files that may hold somebody's work."""


class Records:
    def __init__(self, results: Path, is_current: Callable[[Record], bool]) -> None:
        """`is_current` tells whether the study still asks for what a record describes."""
        self.results, self.folder, self._is_current = results, results / ".records", is_current

    def digests(self, files: Iterable[Path]) -> Digests:
        return {file.relative_to(self.results).as_posix(): file_digest(file) for file in files}

    def write(self, file: Path, record: Record) -> None:
        write_json(self._path(file), record)

    def forget(self, file: Path) -> None:
        self._path(file).unlink(missing_ok=True)

    def fault(self, file: Path) -> Unsound | None:
        """Why a job must not read this file, if it must not."""
        record = self._read(file)
        if record is None:
            return Unsound(file, f"{file} was not made by this workflow", (file,) * file.exists())
        if not self._is_current(record) or any(map(Path.exists, self._altered(record.inputs))):
            return Unsound(file, f"{file} was not made from this study's inputs")
        return self._damage(file, record)

    def faults(self) -> list[Unsound]:
        """What Snakemake would take for up to date, or would build on, and must not."""
        paths = (path.relative_to(self.folder) for path in sorted(self.folder.rglob("*.json")))
        files = filter(Path.exists, (self.results / path.with_suffix("") for path in paths))
        records = {file: self._read(file) for file in files}
        found = {file: it for file, record in records.items() if (it := self._damage(file, record))}
        for file, record in records.items():
            for doubtful in self._doubtful(file, record, found) if record else ():
                if doubtful not in found and (fault := self.fault(doubtful)):
                    found[doubtful] = fault
        return list(found.values())

    def remove(self, fault: Unsound) -> str:
        """Leaves the file missing, which has Snakemake make it again. Returns what to tell the user."""
        aside = [self.results / "set_aside" / file.relative_to(self.results) for file in fault.edited]
        for file, place in zip(fault.edited, aside, strict=True):
            place.parent.mkdir(parents=True, exist_ok=True)
            file.replace(place)
        fault.file.unlink(missing_ok=True)
        self.forget(fault.file)
        return f"{fault.why}, and will be made again" + (f" (it is kept as {aside[0]})" if aside else "")

    def _doubtful(self, file: Path, record: Record, damaged: Mapping[Path, Unsound]) -> Iterator[Path]:
        for source in self._altered(record.inputs):
            if source.exists() and source not in damaged:
                # Snakemake sees a changed input only if it is the newer, and does not ask who changed it.
                yield source if source.stat().st_mtime > file.stat().st_mtime else file

    def _damage(self, file: Path, record: Record | None) -> Unsound | None:
        if record is None:
            return Unsound(file, f"{file} has a damaged record")
        if not (altered := self._altered(record.files)):
            return None
        edited = tuple(filter(Path.exists, altered))
        why = f"{edited[0]} was changed or damaged" if edited else f"{altered[0]} is missing"
        return Unsound(file, why, edited)

    def _altered(self, claims: Digests) -> list[Path]:
        return [self.results / name for name in claims if file_digest(self.results / name) != claims[name]]

    def _read(self, file: Path) -> Record | None:
        try:
            return Record(**read_json(self._path(file)))
        except (FileNotFoundError, ValueError, TypeError):
            return None

    def _path(self, file: Path) -> Path:
        return self.folder / f"{file.relative_to(self.results)}.json"
