"""CPU time per sample against the plain script, and each one's error against a converged model."""

import numpy as np
from plain_script import Control, collapse_load
from subjects import CONVERGED, DEFAULT, catalogue, samples, timed, tower

from framerel.frame.collapse.analysis import analyze_sample
from framerel.frame.collapse.nominal import analyze_nominal
from framerel.frame.collapse.outcome import Nominal
from framerel.frame.parts.account import parts_of
from framerel.frame.structure import Frame


def control_for(frame: Frame, nominal: Nominal) -> Control:
    """Midspan of the beam that sags most in the nominal frame at collapse."""
    beams = [name for name in frame.members if parts_of(frame).roles[name] == "beam"]
    name = min(beams, key=lambda beam: min(nominal.members[beam].dy) - max(nominal.members[beam].dy))
    return Control(name, at=0.5, axis=1, limit=-DEFAULT.deflection_limit * frame.length(name))


def compare(title: str, frame: Frame, count: int, checked: int) -> None:
    """Time `count` samples both ways, turn about, and check the first `checked` of them."""
    nominal = analyze_nominal(frame)
    control = control_for(frame, nominal)
    seconds, errors = [], []
    for index, sample in enumerate(samples(frame, count)):
        ours, our_time = timed(analyze_sample, *sample, DEFAULT, nominal.plan)
        plain, plain_time = timed(collapse_load, *sample, control)
        seconds.append((our_time, plain_time))
        if index < checked:
            converged = analyze_sample(*sample, CONVERGED, nominal.plan).load_factor
            errors.append((ours.load_factor / converged - 1, plain / converged - 1))
    our_time, plain_time = np.mean(seconds, axis=0)
    our_error, plain_error = (100 * max(column, key=abs) for column in zip(*errors, strict=True))
    print(
        f"| {title} | {len(frame.members)} | {count} ({checked}) | {our_time:.3f} | {plain_time:.2f} "
        f"| {plain_time / our_time:.0f} | {our_error:+.2f} | {plain_error:+.2f} |",
        flush=True,
    )


def main() -> None:
    print("| Frame | Members | Samples (checked) | framerel, s | Plain, s | Ratio ", end="")
    print("| Worst error, framerel, % | Worst error, plain, % |\n" + "|---" * 8 + "|")
    compare("shayan_frame1", catalogue("shayan_frame1"), count=20, checked=20)
    compare("shayan_frame5", catalogue("shayan_frame5"), count=16, checked=8)
    compare("ten storeys", tower(10), count=4, checked=2)
