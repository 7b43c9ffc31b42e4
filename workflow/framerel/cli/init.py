"""`framerel init`: a new study folder."""

from pathlib import Path
from typing import Annotated

import typer

from framerel.errors import InputError


def init(folder: Annotated[Path, typer.Argument(metavar="DIR", help="Made if it does not exist.")]) -> None:
    """Make a study folder: the config, the SLURM profile, example frames and schemas. Overwrites nothing."""
    from framerel.cli.schema import write_schemas
    from framerel.config.bundle import BUNDLE, CONFIG_FILE, FRAME_FOLDER
    from framerel.config.model import Config
    from framerel.running.terminal import quoted
    from framerel.storage.files import write_bytes

    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, not a folder")
    if (folder / CONFIG_FILE).exists():
        raise InputError(f"{folder} is a study already: it has {CONFIG_FILE}")
    configs = [
        path.relative_to(BUNDLE) for path in (BUNDLE / CONFIG_FILE.parent).rglob("*") if path.is_file()
    ]
    examples = [FRAME_FOLDER / f"{entry.frame}.yaml" for entry in Config().frames]
    if not (folder / "schemas").exists():
        write_schemas(folder / "schemas")
    headers = {CONFIG_FILE: _schema_line("config"), **dict.fromkeys(examples, _schema_line("frame"))}
    for file in sorted([*examples, *configs], key=lambda file: file == CONFIG_FILE):
        if (folder / file).exists():
            print(f"Kept your {folder / file}")
        else:
            write_bytes(folder / file, headers.get(file, b"") + (BUNDLE / file).read_bytes())
    print(
        f"Made the study {folder}. Put your frames in {FRAME_FOLDER}/, name them in {CONFIG_FILE}, then:\n"
        f"  cd {quoted(folder)}\n  framerel run --cores 2"
    )


def _schema_line(kind: str) -> bytes:
    return f"# yaml-language-server: $schema=../schemas/{kind}.schema.json\n".encode()
