"""`framerel schema`: JSON Schemas for editors."""

from pathlib import Path
from typing import Annotated, Literal, get_args

import typer

Kind = Literal["config", "frame"]


def schema(
    kind: Annotated[Kind | None, typer.Argument(help="Print this one instead of writing both.")] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write them.")] = Path("schemas"),
) -> None:
    """Export the JSON Schemas of the config and of frame files, for completion in editors."""
    if kind:
        print(schema_text(kind), end="")
    else:
        print(*write_schemas(out), sep="\n")


def write_schemas(folder: Path) -> list[Path]:
    from framerel.storage.files import write_text

    files = {kind: folder / f"{kind}.schema.json" for kind in get_args(Kind)}
    for kind, file in files.items():
        write_text(file, schema_text(kind))
    return list(files.values())


def schema_text(kind: Kind) -> str:
    from pydantic.json_schema import GenerateJsonSchema

    from framerel.config.model import Config
    from framerel.frame.files.model import FrameFile
    from framerel.storage.files import json_text

    model = Config if kind == "config" else FrameFile
    return json_text({"$schema": GenerateJsonSchema.schema_dialect, **model.model_json_schema()}) + "\n"
