"""The list of commands. Each lives in a module of its own and imports what it needs when it runs."""

from typing import Annotated

import typer

from framerel.cli.analyze import analyze
from framerel.cli.assess import assess
from framerel.cli.calibrate import calibrate
from framerel.cli.check import check
from framerel.cli.clean import clean
from framerel.cli.init import init
from framerel.cli.replay import replay
from framerel.cli.run import run
from framerel.cli.schema import schema
from framerel.cli.sections import sections
from framerel.cli.size import size

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"framerel {version('framerel')}")
        raise typer.Exit


@app.callback()
def framerel(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Find which resistance factor makes a steel design as reliable as a code demands."""


_PASS_THROUGH = {"allow_extra_args": True, "ignore_unknown_options": True}

app.command()(init)
app.command(context_settings=_PASS_THROUGH)(check)
app.command(context_settings=_PASS_THROUGH, options_metavar="[TARGET]... [SNAKEMAKE OPTIONS]")(run)
app.command()(clean)
app.command()(analyze)
app.command()(assess)
app.command()(calibrate)
app.command()(size)
app.command()(sections)
app.command()(replay)
app.command()(schema)
