"""Draws the samples of one frame."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.errors import InputError
from framerel.frame.sampling import draw_samples
from framerel.frame.stored import from_plain
from framerel.frame.variables import VariableSettings
from framerel.probability.random_variable import RandomVariable
from framerel.running.step import Computation
from framerel.storage.files import read_json
from framerel.storage.sample_files import write_samples

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class Draw(Computation):
    name: str
    variables: VariableSettings
    count: int
    seed: int
    loads: dict[str, RandomVariable] = field(default_factory=dict)

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        entry = study.frames[frame]
        return cls(entry.name, entry.variables, study.config.samples, study.config.seed)

    def run(self, frame: Path, samples: Path) -> None:
        loads = {case: load.build() for case, load in self.loads.items()}
        try:
            table = draw_samples(from_plain(read_json(frame)), self.variables, self.count, self.seed, loads)
        except InputError as error:
            raise InputError(f"{self.name}: {error}") from None
        write_samples(samples, table)


class WindDraw(Draw):
    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        return replace(super().of(study, frame), loads=study.leading_frames[frame].sampled_loads)
