"""The `framerel` command."""

import io
import sys

from framerel.errors import FramerelError


def main() -> None:
    from framerel.cli.app import app

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # A pipe on Windows cannot take every name.
    try:
        app(prog_name="framerel")
    except FramerelError as error:
        sys.exit(f"error: {error}")
    except OSError as error:
        sys.exit(f"error: {error.filename}: {error.strerror}" if error.filename else f"error: {error}")
