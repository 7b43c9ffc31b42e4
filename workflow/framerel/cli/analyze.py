"""`framerel analyze`: one nominal analysis."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from framerel.cli.options import AsJson, ConfigFiles


def analyze(
    frame: Annotated[str, typer.Argument(help="A frame file, or a name in frames/ or the catalogue.")],
    as_json: AsJson = False,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw the frame and its collapse: .svg, .pdf or .png.")
    ] = None,
    configfile: ConfigFiles = None,
    parts: Annotated[
        bool, typer.Option("--parts", help="Also list the storeys, spans, arches and unbraced lengths found.")
    ] = False,
) -> None:
    """Analyse the nominal frame to collapse, under all its load cases together.

    The `analysis` and `variables` blocks of config/config.yaml apply, if there is one.
    """
    from framerel.config.loading import load_config
    from framerel.errors import FramerelError
    from framerel.frame.collapse.self_check import NOMINAL, Recheck, recheck_warnings
    from framerel.frame.files.checks import frame_warnings
    from framerel.frame.files.reading import load_frame
    from framerel.frame.parts.account import parts_of
    from framerel.frame.strength.warnings import overload_warnings
    from framerel.running.nominal import nominal_in, rechecked
    from framerel.running.worker import Worker
    from framerel.storage.files import json_text
    from framerel.study.frames import find_frame

    if plot:
        from framerel.storage.figures import plot_format, plot_frame

        plot_format(plot)
    config = load_config(configfile or ())
    path = Path(frame) if Path(frame).is_file() else find_frame(frame)
    structure = load_frame(path)
    warnings = frame_warnings(structure)
    for warning in warnings:
        print(f"warning: {path}: {warning}", file=sys.stderr)
    try:
        with Worker() as worker:
            nominal = nominal_in(worker, str(path), config.analysis, config.variables, structure)
            nominal = rechecked(worker, structure, nominal, config.analysis)
    except FramerelError:
        if plot:  # The drawing often shows what is wrong.
            plot_frame(structure, None, plot)
        raise
    recheck = Recheck(NOMINAL, nominal.collapse.load_factor, nominal.finer_load_factor)
    notes = [nominal.collapse.message] if nominal.collapse.message else []
    notes += [*overload_warnings(nominal.collapse), *recheck_warnings([recheck])]
    for note in notes:
        print(f"warning: {path}: {note}", file=sys.stderr)
    if plot:
        plot_frame(structure, nominal, plot)
    result = {
        "load_factor": nominal.collapse.load_factor,
        "termination": nominal.collapse.termination,
        "limit": nominal.collapse.limit,
        "failure_mode": nominal.collapse.failure_mode,
        "buckling_factor": nominal.buckling_factor,
        "imperfection": nominal.imperfection,
    }
    listed = parts_of(structure).listed() if parts else {}
    if as_json:
        result |= {
            "with_hanging": nominal.collapse.with_hanging,
            "finer_load_factor": recheck.finer_load_factor,
            "refinement_change": abs(recheck.change),
        }
        print(json_text(result | {"warnings": [*warnings, *notes]} | ({"parts": listed} if parts else {})))
        return
    if recheck.finer_load_factor is not None:
        result["self_check"] = (
            f"{recheck.finer_load_factor:.4g} on a finer mesh ({100 * recheck.change:+z.2f} %)"
        )
    for key, value in result.items():
        shown = f"{value:.4g}" if isinstance(value, float) else value or "none"
        print(f"{key.replace('_', ' '):16} {shown}")
    for kind, entries in listed.items():
        lines = [f"  {name}: {', '.join(members)}" for name, members in entries.items()]
        print(f"\n{kind.replace('_', ' ')}", *lines or ["  none"], sep="\n")
