"""Figure files: the report's folder of them, and the drawing of one frame."""

from collections.abc import Sequence
from contextlib import suppress
from csv import Error as CsvError
from dataclasses import asdict
from pathlib import Path

from framerel.errors import InputError
from framerel.frame.collapse.outcome import Nominal
from framerel.frame.stored import to_plain
from framerel.frame.structure import Frame
from framerel.report.blocks import Plot
from framerel.report.frame_drawing import frame_drawing
from framerel.report.style import FORMATS, render
from framerel.storage.files import read_csv, write_bytes, write_csv


class FigureFolder:
    """Keeps a list of the files it wrote, so that it removes its stale figures and nothing of the user's."""

    def __init__(self, folder: Path, extra_formats: Sequence[str]) -> None:
        self._folder, self._index = folder, folder / "index.csv"
        self._formats = dict.fromkeys(("svg", *extra_formats))
        self._captions: dict[str, str] = {}

    def save(self, plot: Plot) -> bytes:
        contents = {suffix: render(plot.figure, suffix) for suffix in self._formats}
        for suffix, content in contents.items():
            write_bytes(self._folder / f"{plot.name}.{suffix}", content)
            self._captions[f"{plot.name}.{suffix}"] = plot.caption
        return contents["svg"]

    def finish(self) -> list[Path]:
        """Returns the files written."""
        stale = set()
        with suppress(FileNotFoundError, ValueError, CsvError):
            stale = {row.get("file") for row in read_csv(self._index)} - self._captions.keys()
        for path in sorted(self._folder.rglob("*"), reverse=True):
            if path.is_dir() and not any(path.iterdir()):
                path.rmdir()
            elif path.relative_to(self._folder).as_posix() in stale:
                path.unlink()
        rows = [{"file": file, "caption": caption} for file, caption in self._captions.items()]
        write_csv(self._index, rows, ["file", "caption"])
        return [self._index, *(self._folder / file for file in self._captions)]


def plot_format(path: Path) -> str:
    """The format that a figure's file name asks for."""
    suffix = path.suffix.lower().removeprefix(".")
    if suffix not in FORMATS:
        raise InputError(f"{path}: a figure's name must end in one of .{', .'.join(FORMATS)}")
    return suffix


def plot_frame(frame: Frame, nominal: Nominal | None, path: Path) -> None:
    """Draw a frame to a file, above its collapse if `nominal` is given."""
    file_format = plot_format(path)
    figure = frame_drawing(to_plain(frame), asdict(nominal) if nominal else None)
    try:
        write_bytes(path, render(figure, file_format))
    except OSError as error:
        raise InputError(f"{path}: cannot write the figure: {error.strerror}") from error
