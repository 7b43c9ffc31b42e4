"""Stores the frame that was checked before the run, so that later edits of its file cannot reach a job."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from framerel.frame.stored import to_plain
from framerel.running.step import Step
from framerel.storage.files import write_json

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class StoredFrame(Step):
    content: dict[str, Any]

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        return cls(to_plain(study.frames[frame].calm))

    def run(self, frame: Path) -> None:
        write_json(frame, self.content)


class StoredWindFrame(StoredFrame):
    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        return cls(to_plain(study.leading_frames[frame].frame))
