"""What is found before a run, and at what cost."""

import tracemalloc

import pytest

from framerel.config.model import Config
from framerel.errors import InputError
from framerel.frame.sampling import check_variables, draw_samples
from framerel.study import memory
from framerel.study.checks import check_study
from framerel.study.study import Study


def study(**config):
    return Study(Config.model_validate({"frames": ["shayan_frame5"], "members": {"studies": []}, **config}))


def test_a_million_samples_are_checked_without_drawing_them():
    (entry,) = study().frames.values()
    frame = entry.frame
    tracemalloc.start()
    check_variables(frame, entry.variables, 1_000_000, 1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * 1_000_000  # Less than one column.


@pytest.mark.parametrize("cov", [0.1, 0.25, 0.3, 0.33, 0.36, 0.5])
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_check_refuses_just_what_the_draw_would(cov, seed):
    (entry,) = study(variables={"fy": {"distribution": "normal", "cov": cov}}).frames.values()

    def verdict(function):
        try:
            function(entry.frame, entry.variables, 350, seed)
        except InputError as error:
            return str(error)

    assert verdict(check_variables) == verdict(draw_samples)
    assert cov not in (0.1, 0.5) or bool(verdict(check_variables)) == (cov == 0.5)


def test_a_study_beyond_the_memory_is_refused_with_a_size_that_fits(monkeypatch):
    monkeypatch.setattr(memory, "installed_bytes", lambda: 2_000_000_000)
    with pytest.raises(InputError, match=r"samples: 1,000,000 .*shayan_frame5.*has 2.0 GB") as refusal:
        check_study(study(samples=1_000_000))
    most = int(str(refusal.value).split()[-1].replace(",", ""))
    assert check_study(study(samples=most)) == []
