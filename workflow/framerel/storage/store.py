"""Earlier analyses, so that going back to earlier settings costs none."""

import zlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from framerel.storage.digests import digest
from framerel.storage.files import atomic, write_bytes


class Store:
    """One archive for each job and `key`, which stands for all that decides the job's outputs."""

    def __init__(self, results: Path) -> None:
        self._results, self.folder = results, results / ".store"

    def keep(self, key: str, outputs: Sequence[Path]) -> None:
        with atomic(self._entry(outputs[0], key)) as scratch, ZipFile(scratch, "w", ZIP_DEFLATED) as archive:
            for place, file in enumerate(outputs):
                archive.writestr(str(place), file.read_bytes())

    def restore(self, key: str, outputs: Sequence[Path]) -> bool:
        """False if there is no such entry, or if it is damaged."""
        entry = self._entry(outputs[0], key)
        try:
            with ZipFile(entry) as archive:
                contents = [archive.read(str(place)) for place in range(len(outputs))]
        except (OSError, EOFError, KeyError, ValueError, RuntimeError, BadZipFile, zlib.error):
            return False
        entry.touch()
        for file, content in zip(outputs, contents, strict=True):
            write_bytes(file, content)
        return True

    def drop(self, outputs: Iterable[Path]) -> None:
        """Every entry of the jobs that make these."""
        jobs = set(map(self._job, outputs))
        for entry in self.folder.glob("*.zip"):
            if entry.stem.partition("-")[0] in jobs:
                entry.unlink(missing_ok=True)

    def shrink(self, megabytes: float) -> float:
        """Removes what has gone unused the longest, until the rest fits. Returns the megabytes freed."""
        entries = [(entry.stat(), entry) for entry in self.folder.glob("*.zip")]
        total, freed = 0.0, 0.0
        for stat, entry in sorted(entries, key=lambda it: -it[0].st_mtime):
            total += stat.st_size / 1e6
            if total > megabytes or not megabytes:
                entry.unlink(missing_ok=True)
                freed += stat.st_size / 1e6
        return freed

    def _entry(self, output: Path, key: str) -> Path:
        return self.folder / f"{self._job(output)}-{key}.zip"

    def _job(self, output: Path) -> str:
        return digest(output.relative_to(self._results).as_posix())
