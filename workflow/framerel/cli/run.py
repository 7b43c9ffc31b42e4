"""`framerel run`: the packaged workflow, in the working directory."""

import io
import sys
from collections.abc import Sequence
from contextlib import nullcontext, redirect_stderr
from typing import Annotated

import typer

from framerel.errors import InputError

_SHOW = "--show-snakemake"


def run(
    show_snakemake: Annotated[
        bool, typer.Option(_SHOW, help="Show Snakemake's own output in place of the progress.")
    ] = False,
) -> None:
    """Run the study in this folder. Takes Snakemake's options and targets, such as --cores 2 or -n."""
    words = [word for word in sys.argv[sys.argv.index("run") + 1 :] if word != _SHOW]
    _start_snakemake(words, shown=show_snakemake or "--verbose" in words)


def _start_snakemake(words: Sequence[str], shown: bool) -> None:
    """In this process, so that whatever ends `framerel run` ends the run."""
    from framerel.cli.snakemake_arguments import split_arguments
    from framerel.config.bundle import CONFIG_FILE, snakefile
    from framerel.running import terminal

    arguments = split_arguments(words)
    elsewhere = any(word.startswith(("-d", "--directory")) for word in arguments.others)
    if not (CONFIG_FILE.exists() or arguments.configfiles or arguments.config or elsewhere):
        raise InputError(f"there is no {CONFIG_FILE} here. Go to your study, or make one: framerel init DIR")
    hidden = io.StringIO()
    try:
        with nullcontext() if shown else redirect_stderr(hidden):
            from snakemake.cli import main

            main(["--snakefile", snakefile(), *arguments.for_snakemake()])
    except KeyboardInterrupt:
        if not terminal.CONCLUDED.is_set():
            terminal.conclude_interruption()
        raise typer.Exit(130) from None
    except SystemExit as end:
        if isinstance(end.code, str):
            terminal.CONCLUDED.set()
        raise
    finally:
        # Whatever the workflow did not answer itself, such as a dry run or an unknown option.
        if not terminal.CONCLUDED.is_set():
            sys.stderr.write(hidden.getvalue())
