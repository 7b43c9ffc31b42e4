import pytest

from checkout import Checkout


@pytest.fixture(scope="session")
def pristine(tmp_path_factory):
    return Checkout.fresh(tmp_path_factory.mktemp("pristine"))


@pytest.fixture(scope="session")
def reference(pristine, tmp_path_factory):
    """A finished small study, with its report. Do not change it."""
    checkout = pristine.copy_to(tmp_path_factory.mktemp("reference") / "study")
    checkout.first_run = checkout.call("framerel", "run", "--cores", "2")
    return checkout


@pytest.fixture
def finished(reference, tmp_path):
    return reference.copy_to(tmp_path / "study")


@pytest.fixture
def fresh(pristine, tmp_path):
    return pristine.copy_to(tmp_path / "a study")
