import itertools

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

from framerel.report.frame_collapse import collapse_figure, magnification, runs_above
from framerel.report.frame_drawing import frame_drawing
from report.example_frames import column, pitched, regular, truss

FRAMES = {
    "portal": regular(),
    "pitched": pitched(),
    "truss": truss(),
    "column": column(),
    "30 storeys": regular(3, 30, wind=1000),
    "12 bays": regular(12, 2),
}


def lettering(figure):
    return [*figure.texts, *figure.axes[0].texts]


def markers(axes):
    return sorted(tuple(point) for line in axes.lines for point in line.get_xydata())


@pytest.mark.parametrize("frame", FRAMES.values(), ids=FRAMES)
def test_drawings_are_to_scale_and_legible(frame):
    figure = frame_drawing(frame)
    renderer = FigureCanvasAgg(figure).get_renderer()
    origin, corner = figure.axes[0].transData.transform([(0, 0), (1, 1)])
    assert corner[0] - origin[0] == pytest.approx(corner[1] - origin[1])
    words = [text.get_text() for text in lettering(figure)]
    for member in frame["members"].values():
        assert any(member["section"]["name"] in word.split() for word in words)
    boxes = [text.get_window_extent(renderer).padded(-0.5) for text in lettering(figure)]
    assert all(figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max) for box in boxes)
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))


def test_the_key_gives_each_load_with_its_unit_and_direction():
    assert [text.get_text() for text in frame_drawing(pitched()).texts] == [
        "w1: 5 kN/m ↓",
        "w2: 1 kN/m ↓",
        "P1: 35 kN → and 2800 kN ↓",
        "P2: 40 kN m ↻",
    ]


@pytest.mark.parametrize("node", ["0.0", "0.1", "1.1"])
@pytest.mark.parametrize("direction", [(1, 0), (-1, 0), (0, 1), (0, -1)])
def test_an_arrow_points_the_way_of_its_force(node, direction):
    frame = regular() | {"loads": {"dead": {"members": {}, "nodes": {node: (*direction, 0)}}}}
    (arrow,) = frame_drawing(frame).axes[0].collections[-1].get_segments()
    assert tuple(np.sign(arrow[1] - arrow[0])) == direction


def test_a_truss_has_one_pin_at_each_joint():
    frame = truss()
    joints = sorted((x / 1000, y / 1000) for x, y in frame["nodes"].values())
    np.testing.assert_allclose(markers(frame_drawing(frame).axes[0]), joints, atol=1e-9)


def test_collapse_shows_the_hinge_where_it_is_and_states_its_magnification():
    bowed = {
        "x": [0] * 6,
        "y": [0, 1000, 2000, 3000, 4000, 5000],
        "dx": [0, 10, 20, 30, 30, 0],
        "dy": [0] * 6,
        "yielded": [0, 0.3, 0.8, 0.95, 0.1],
    }
    nominal = {
        "collapse": {"load_factor": 1.5, "termination": "peak"},
        "members": {"C": bowed},
        "path_displacement": [0, 10, 30, 50],
        "path_load_factor": [0, 1, 1.5, 1.4],
        "path_label": "Deflection of C",
    }
    shape, path = collapse_figure(column(), nominal).axes
    factor = float(shape.get_title("left").split()[-1])
    assert factor > 1
    assert markers(shape) == [pytest.approx((0.030 * factor, 3.5))]
    assert path.lines[-1].get_xydata().tolist() == [[30, 1.5]]
    assert path.get_xlabel() == "Deflection of C (mm)"


def test_a_failed_analysis_is_drawn_as_failed():
    nominal = {
        "collapse": {"load_factor": None, "termination": "failed"},
        "members": {},
        "path_displacement": [],
        "path_load_factor": [],
        "path_label": "",
    }
    _, path = frame_drawing(column(), nominal).axes[1:]
    assert path.get_title("left") == "The analysis failed"


@pytest.mark.parametrize(("largest", "factor"), [(0, 1), (3, 1), (0.4, 2), (0.11, 5), (0.004, 200)])
def test_magnification_is_round_and_fits(largest, factor):
    assert magnification(largest, room=1.0) == factor


def test_runs_above():
    assert runs_above([0.9, 0.1, 0.8, 0.8], 0.75) == [(0, 1), (2, 4)]
