"""YAML files as plain data.

Keys are always text, and only true and false are booleans: a node may be called N, ON or 010.
"""

import re
from pathlib import Path
from typing import Any, NoReturn

import yaml

from framerel.errors import InputError
from framerel.inputs.text import MEGABYTE, decoded, folded, quoted, read_bytes
from framerel.inputs.yaml_events import MAX_DEPTH, events_of, line_of, mended

MAX_BYTES = 2 * MEGABYTE

Place = tuple[str | int, ...]
"""The keys and list positions that lead to a value."""

_NULL = {"", "~", "null"}
_BOOLEANS = {"true": True, "false": False}
_INTEGER = re.compile(r"[+-]?(0|[1-9][0-9]{0,99})")
_FLOAT = re.compile(r"[+-]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")
_CURLY_QUOTES = re.compile("[\u201c\u201e\u2018](.*)[\u201d\u201c\u2019]")


_DECIMAL_COMMA = re.compile(r"[+\u2212-]?\d+,\d+(\s*[^\d,].*)?")


class TightList(list[Any]):
    """A list of numbers such as [7,5], which would be a shorter one if its commas were decimal marks."""

    doubt = ""
    """Set if the file has a decimal comma elsewhere."""


def read_yaml(path: str | Path, *, as_text: bool = False) -> Any:
    """A file's dicts, lists and values; None if it is empty. `as_text` leaves numbers as they were typed."""
    return _Reader(Path(path), as_text).document()


def located(source: str | Path, place: Place) -> str:
    """How a message about one value starts: the file, the line if it is found, and the keys."""
    try:
        reader = _Reader(Path(source), as_text=True)
        reader.document()
        lines = {_comparable(key): line for key, line in reader.lines.items()} | reader.lines
    except (InputError, OSError):
        lines = {}
    prefixes = (place[:size] for size in range(len(place), 0, -1))
    line = next(filter(None, (lines.get(key) or lines.get(_comparable(key)) for key in prefixes)), None)
    keys = "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in place).removeprefix(".")
    return f"{source}" + (f", line {line}" if line else "") + (f": {keys}" if keys else "")


def _comparable(place: Place) -> Place:
    return tuple(folded(key) if isinstance(key, str) else key for key in place)


class _Reader:
    def __init__(self, path: Path, as_text: bool) -> None:
        self.path, self.as_text = path, as_text
        self.events = events_of(mended(decoded(read_bytes(path, MAX_BYTES), path)), path)[::-1]
        self.lines: dict[Place, int] = {}
        self.tight: list[tuple[TightList, str]] = []
        self.decimal_comma = ""

    def document(self) -> Any:
        found = None
        while self.events:
            start = self.events[-1]
            value = self._value(())
            if value is not None and found is not None:
                self._refuse(start, "a second YAML document starts here; remove the '---' above it")
            found = found if value is None else value
        for items, pair in self.tight if self.decimal_comma else ():
            items.doubt = (
                f"'{pair}' is ambiguous in a file that has the decimal comma of '{self.decimal_comma}': "
                "write one number with a decimal point, or put a space after the comma between two"
            )
        return found

    def _refuse(self, event: yaml.Event, cause: str) -> NoReturn:
        raise InputError(f"{self.path}, line {line_of(event)}: {cause}")

    def _value(self, place: Place) -> Any:
        event = self.events.pop()
        self.lines.setdefault(place, line_of(event))
        if len(place) > MAX_DEPTH:
            self._refuse(event, f"nested deeper than the limit of {MAX_DEPTH} levels")
        tag = getattr(event, "tag", None)
        if tag and not re.fullmatch(r"!|tag:yaml.org,2002:(str|int|float|bool|null|seq|map)", tag):
            self._refuse(event, f"the YAML tag {quoted(tag)} is not supported")
        if isinstance(event, yaml.ScalarEvent):
            is_text = event.style or (tag or "").endswith("str")
            return event.value.strip() if is_text else self._scalar(event.value)
        if isinstance(event, yaml.SequenceStartEvent):
            return self._sequence(place, bool(event.flow_style))
        return self._mapping(place)

    def _scalar(self, text: str) -> Any:
        text = text.strip()
        if text.lower() in _NULL:
            return None
        if curly := _CURLY_QUOTES.fullmatch(text):
            return curly[1].strip()
        if _DECIMAL_COMMA.fullmatch(text):
            self.decimal_comma = self.decimal_comma or text
        if self.as_text:
            return text
        if _INTEGER.fullmatch(text):
            return int(text)
        return float(text) if _FLOAT.fullmatch(text) else _BOOLEANS.get(text.lower(), text)

    def _sequence(self, place: Place, in_brackets: bool) -> list[Any]:
        items: list[Any] = []
        starts: list[yaml.Event] = []
        while not isinstance(self.events[-1], yaml.SequenceEndEvent):
            starts.append(self.events[-1])
            items.append(self._value((*place, len(items))))
        self.events.pop()
        texts = [event.value for event in starts if isinstance(event, yaml.ScalarEvent) and not event.style]
        if not in_brackets or len(texts) < len(starts):
            return items
        if any(";" in text for text in texts):
            return [self._scalar(text) for text in ",".join(texts).split(";")]
        gaps = [_touch(starts[i], starts[i + 1]) for i in range(len(starts) - 1)]
        for i, touching in enumerate(gaps):
            if touching and _is_split_number(texts[i], texts[i + 1]):
                pair = f"{texts[i]},{texts[i + 1]}"
                # [0, -2,5] is two numbers to its writer and three to YAML.
                if not all(gaps):
                    self._refuse(
                        starts[i],
                        f"'{pair}' is ambiguous in a list: write one number with a decimal point and no "
                        "thousands separator, or put a space after the comma between two",
                    )
                self.tight.append((tight := TightList(items), pair))
                return tight
        return items

    def _mapping(self, place: Place) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        inherited: dict[str, Any] = {}
        while not isinstance(event := self.events.pop(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                self._refuse(event, "a key must be a name, not a list or a block")
            key, typed = self._entry(event)
            if key in entries:
                first = self.lines[*place, key]
                self._refuse(event, f"duplicate key {quoted(key)}; it is already on line {first}")
            self.lines[*place, key] = line_of(event)
            entries[key] = self._value((*place, key)) if typed is None else self._scalar(typed)
            if key == "<<":
                for block in entries[key] if isinstance(entries[key], list) else [entries[key]]:
                    if not isinstance(block, dict):
                        self._refuse(event, "'<<' must be followed by a block of keys, or its alias")
                    inherited = block | inherited
        entries.pop("<<", None)
        return inherited | entries

    def _entry(self, event: yaml.ScalarEvent) -> tuple[str, str | None]:
        """A key, with its value's text where YAML cuts that wrongly: in {fy:320} and in {B1: 49,1}."""
        key, typed, value = _CURLY_QUOTES.sub(r"\1", event.value.strip()), None, self.events[-1]
        if not isinstance(value, yaml.ScalarEvent) or value.style:
            return key, None
        if ":" in key and not event.style and not value.value:
            key, typed = key.split(":", 1)
            value = event
            self.events.pop()
        elif self._number_goes_on(value, value.value, self.events[-3:-1]):
            typed = value.value
            self.events.pop()
        while typed is not None and self._number_goes_on(value, typed, self.events[-2:]):
            value, _ = self.events.pop(), self.events.pop()
            typed += "," + getattr(value, "value", "")
        return key.strip(), typed

    @staticmethod
    def _number_goes_on(event: yaml.Event, text: str, following: list[yaml.Event]) -> bool:
        """Whether the next entry is only digits, with no value, straight after this number's comma."""
        match following:
            case [yaml.ScalarEvent(value=""), yaml.ScalarEvent() as rest]:
                return _touch(event, rest) and _is_split_number(text.replace(",", ""), rest.value)
        return False


def _touch(first: yaml.Event, second: yaml.Event) -> bool:
    """Whether nothing but a comma lies between two values."""
    end, start = first.end_mark, second.start_mark
    return bool(end and start and (end.line, end.column + 1) == (start.line, start.column))


def _is_split_number(before: str, after: str) -> bool:
    return bool(
        re.fullmatch(r"[+\u2212-]?\d+,\d+(\.\d+)?([eE][+-]?\d+)?(\s*[^\W\d].*|\s*%)?", f"{before},{after}")
    )
