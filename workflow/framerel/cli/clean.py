"""`framerel clean`: frees the space that earlier analyses take."""

from pathlib import Path
from typing import Annotated

import typer

from framerel.cli.options import ConfigFiles
from framerel.errors import InputError


def clean(
    results: Annotated[Path | None, typer.Argument(metavar="DIR", help="The results. [the config's]")] = None,
    configfile: ConfigFiles = None,
) -> None:
    """Empty the store of earlier analyses. The results stay, and stay up to date."""
    from framerel.config.loading import load_config
    from framerel.storage.store import Store

    results = results or load_config(configfile or ()).results
    if not results.is_dir():
        raise InputError(f"{results}: there is no such folder of results")
    store = Store(results)
    print(f"Removed {store.shrink(0):.1f} MB of earlier analyses from {store.folder}")
