"""The frames that a config names."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from framerel.config.bundle import BUNDLE, FRAME_FOLDER
from framerel.config.model import Config, FrameEntry
from framerel.config.names import check_name
from framerel.errors import InputError
from framerel.frame.files.reading import load_frame
from framerel.frame.structure import Frame
from framerel.frame.variables import VariableSettings
from framerel.frame.wind.loads import without_wind
from framerel.inputs.text import suggestion

SUFFIXES = (".yaml", ".yml", ".json")


@dataclass(frozen=True)
class StudyFrame:
    name: str
    path: Path
    variables: VariableSettings

    @classmethod
    def of(cls, entry: FrameEntry, config: Config) -> "StudyFrame":
        path = find_frame(entry.frame)
        try:
            name = entry.name or check_name(path.stem)
        except ValueError as error:
            raise InputError(f"{path}: {error}") from None
        return cls(name, path, entry.variables or config.variables)

    @cached_property
    def frame(self) -> Frame:
        return load_frame(self.path)

    @property
    def calm(self) -> Frame:
        return without_wind(self.frame)


def find_frame(name_or_path: str) -> Path:
    """The study's own frames/ comes first, then a path, then the packaged catalogue."""
    given = Path(name_or_path)
    given = given.expanduser() if given.parts[:1] == ("~",) else given
    folders = [FRAME_FOLDER, BUNDLE / FRAME_FOLDER]
    own, packaged = (
        [folder / f"{name_or_path}{suffix}" for suffix in (*SUFFIXES, "")]
        if given.name == name_or_path
        else []
        for folder in folders
    )
    # A file name that is not found must not turn into the catalogue's frame of that name.
    for path in [*own[:-1], given, *own[-1:], *packaged[:-1]]:
        if path.is_file():
            return path
    known = sorted({path.stem for folder in folders for path in folder.glob("*.y*ml")})
    hint = suggestion(given.stem, known)
    raise InputError(
        f"frame {name_or_path!r} is no file, and no name in {FRAME_FOLDER}/ or the catalogue{hint}"
    )
