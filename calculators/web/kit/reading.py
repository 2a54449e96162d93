"""Turn what stands in a form into typed values, or into a message at each faulty field."""

from collections.abc import Collection, Sequence

from calculators.dataset import Dataset
from calculators.messages import InputError, Message, define
from calculators.quantities import parse_quantity
from calculators.web.kit import fields as f
from calculators.web.kit.text import Amount

_REQUIRED = define("field-required", "Fill in this field.")
_NOT_WHOLE = define("field-not-whole", "Enter a whole number.")
_NOT_ABOVE = define("field-not-above", "Enter a value above {limit}.")
_TOO_SMALL = define("field-too-small", "Enter {limit} or more.")
_TOO_LARGE = define("field-too-large", "Enter {limit} or less.")
_NO_OPTION = define("field-no-option", "“{text}” is not among the choices here.")
_NO_PART = define("field-no-part", "“{text}” is not in the list. Pick one of the suggestions.")
_TOO_MANY = define("field-too-many-rows", "The limit is {limit} rows.")


class Reading:
    """One pass over a form. `pinned` fields came from a link or a file, and are never adjusted."""

    def __init__(self, data: Dataset, pinned: Collection[str] = ()) -> None:
        self._data = data
        self._pinned = pinned
        self.errors: dict[str, Message] = {}
        self.places: set[str] = set()
        self.choices: dict[str, tuple[Sequence[f.Option], str]] = {}

    def read(
        self,
        fields: Sequence[f.Field],
        raw: f.Values,
        values: f.Values,
        prefix: str = "",
        shown: bool = True,
    ) -> f.Values:
        for field in fields:
            visible = shown and all(raw.get(name) in among for name, among in field.when.items())
            if isinstance(field, f.Group):
                self.read(field.fields, raw, values, prefix, visible)
                continue
            values[field.name] = [] if isinstance(field, f.Rows) else None
            if visible:
                place = prefix + field.name
                self.places.add(place)
                try:
                    values[field.name] = self._value(field, raw, values, place)
                except InputError as error:
                    self.errors[place] = error.message
        return values

    def _value(self, field: f.Field, raw: f.Values, above: f.Values, place: str) -> object:
        typed = raw.get(field.name, "")
        match field:
            case f.Number():
                return _number(field, typed, place)
            case f.Entry():
                return typed if field.lines > 1 else typed.strip()
            case f.Select():
                # Conditions further down must see the option that is chosen in the end.
                raw[field.name] = chosen = self._choice(field, typed, above, place)
                return chosen
            case f.Picker():
                return self._part(field, typed.strip(), place)
            case f.Rows():
                if len(typed) > field.most:
                    raise InputError(place, _TOO_MANY(limit=field.most))
                return [
                    self.read(field.cells, {**raw, **row}, {}, f"{place}[{number}].")
                    for number, row in enumerate(typed, 1)
                ]
        return bool(typed)

    def _choice(self, field: f.Select, typed: str, above: f.Values, place: str) -> str | None:
        if not callable(field.options):
            options = field.options
        else:
            try:
                options = field.options(self._data, above)
            except (InputError, LookupError, TypeError, AttributeError):
                if self.errors:  # A field above is faulty, and has its own message.
                    return None
                raise
            keys = [key for key, _ in options]
            if typed not in keys and not (typed and keys and place in self._pinned):
                if self.errors:  # Keep the choice while a field above is only half typed.
                    return None
                typed = keys[0] if keys else ""
            self.choices[place] = (options, typed)
            if not options:
                return None
        if all(key != typed for key, _ in options):
            raise InputError(place, _NO_OPTION(text=typed))
        return typed

    def _part(self, field: f.Picker, typed: str, place: str) -> str | None:
        if not typed:
            if field.optional:
                return None
            raise InputError(place, _REQUIRED())
        if self._data.get(field.table, typed):
            return typed
        if field.resolve:
            return field.resolve(self._data, typed)
        raise InputError(place, _NO_PART(text=typed))


def _number(field: f.Number, typed: str, place: str) -> float | None:
    if not typed.strip():
        if field.optional:
            return None
        raise InputError(place, _REQUIRED())
    number = parse_quantity(typed, field.unit, place)
    if field.whole and number != int(number):
        raise InputError(place, _NOT_WHOLE())
    if field.above is not None and number <= field.above:
        raise InputError(place, _NOT_ABOVE(limit=Amount(field.above, field.unit)))
    if field.least is not None and number < field.least:
        raise InputError(place, _TOO_SMALL(limit=Amount(field.least, field.unit)))
    if field.most is not None and number > field.most:
        raise InputError(place, _TOO_LARGE(limit=Amount(field.most, field.unit)))
    return int(number) if field.whole else number
