"""Plain data into a pydantic model, with one clear message if it does not fit."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from framerel.errors import InputError
from framerel.inputs.conform import PlacedError, Sizes, conformed
from framerel.inputs.text import quoted
from framerel.inputs.yaml_file import Place, located

Model = TypeVar("Model", bound=BaseModel)

_BLOCK, _LIST = "must be a block of keys, each followed by ': '", "must be a list, such as [a, b]"
_CAUSES = {
    "model_type": _BLOCK,
    "dict_type": _BLOCK,
    "list_type": _LIST,
    "tuple_type": _LIST,
    "string_type": "must be a name",
    "float_type": "must be a number",
    "int_from_float": "must be a whole number",
}


def validated(model: type[Model], data: Any, source: str | Path, sizes: Sizes = lambda _: 1.0) -> Model:
    """`source` names the data in messages; if it is the data's YAML file, they give the line too."""
    with reported_in(source):
        data = conformed(data, model, (), sizes)
        try:
            return model.model_validate(data)
        except ValidationError as error:
            raise _first_fault(error, data) from None


@contextmanager
def reported_in(source: str | Path) -> Iterator[None]:
    """Gives a `PlacedError` its file and line."""
    try:
        yield
    except PlacedError as error:
        raise InputError(f"{located(source, error.place)}: {error}") from None


def _first_fault(error: ValidationError, data: Any) -> PlacedError:
    """A union fails once for each of its types. The one that was meant knew the keys and got furthest."""
    errors = error.errors()
    strangers = {details["loc"][:-1] for details in errors if details["type"] == "extra_forbidden"}
    faults = [(_place(details, data), details) for details in errors]
    first = faults[0][0]

    def relevance(fault: tuple[Place, ErrorDetails]) -> tuple[bool, int, bool]:
        place, details = fault
        is_number = details["type"] == "literal_error" and isinstance(details["input"], float)
        is_other_type = is_number or details["type"].endswith("_type")
        return details["loc"][:-1] not in strangers, len(place), not is_other_type

    place, details = max((fault for fault in faults if fault[0][: len(first)] == first), key=relevance)
    return PlacedError(place, _cause(details))


def _place(details: ErrorDetails, data: Any) -> Place:
    """An error's location without the names of union members, which pydantic mixes in."""
    place: list[str | int] = []
    for key in details["loc"]:
        in_block = isinstance(data, Mapping) and key in data
        if in_block or (isinstance(data, list) and isinstance(key, int) and key < len(data)):
            place.append(str(key) if in_block else key)
            data = data[key]
    return tuple(place)


def _cause(details: ErrorDetails) -> str:
    kind, value, context = details["type"], details["input"], details.get("ctx", {})
    if kind == "missing":
        key = details["loc"][-1]
        return "the list is too short" if isinstance(key, int) else f"the key {key!r} is missing"
    if kind == "extra_forbidden":
        return "unknown key"
    if kind in ("value_error", "assertion_error"):
        return str(context["error"])
    if kind == "too_long":
        return f"has {len(value):,} entries, but at most {context['max_length']:,} are allowed"
    if kind == "too_short":
        return (
            f"needs at least {context['min_length']} {'entry' if context['min_length'] == 1 else 'entries'}"
        )
    cause = _CAUSES.get(kind) or details["msg"].replace("Input should", "must")
    if value is None:
        return f"has no value; it {cause}"
    return cause if isinstance(value, Mapping | list) else f"{cause}, not {quoted(value)}"
