"""Runs one study of the registry in `framerel.study.members`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.members.study import StudyResult
from framerel.running.step import Computation, Files, Written
from framerel.running.worker import Worker
from framerel.storage.member_files import write_study

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class MemberStudy(Computation):
    name: str
    calibrate: partial[StudyResult]
    files: Sequence[Path]

    @classmethod
    def of(cls, study: "Study", member: str) -> Self:
        entry = study.members[member]
        return cls(entry.name, entry.calibrate, entry.files)

    def users_files(self) -> Sequence[Path]:
        return self.files

    def run(self, out: Path, comparisons: Path | None = None) -> list[Path]:
        """Its tables, and its `comparisons` with published values, go beside `out`."""
        result = self.calibrate()
        return write_study(replace(result, summary=result.summary | {"name": self.name}), out.parent)


class OwnTests(MemberStudy):
    @classmethod
    def of(cls, study: "Study", member: str) -> Self:
        return super().of(study, f"own_tests/{member}")

    def execute(self, worker: Worker, files: Files) -> Written:
        written = super().execute(worker, files)
        worker.stop()  # The user's equation may have changed the process in any way.
        return written
