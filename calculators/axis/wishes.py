"""The keys of `[require]` that ask for a kind of part: maker, series, preload and material."""

from calculators.axis.guides import Setup
from calculators.axis.model import Requirements
from calculators.dataset import Dataset
from calculators.messages import InputError, define
from calculators.values import quoted

_NO_SUCH = define("axis-no-such-value", "The data has no {found}; it has {known}.")


def check_wishes(data: Dataset, require: Requirements) -> None:
    """A misspelt maker, series or class would silently empty the list."""
    for key, table, column in (
        ("maker", "series", "maker"),
        ("series", "series", "id"),
        ("preload", "preloads", "preload"),
    ):
        for word in getattr(require, key):
            known = sorted({row[column] for row in data.rows(table)})
            if not any(
                _names_maker(word, name) if key == "maker" else word.casefold() == name.casefold()
                for name in known
            ):
                message = _NO_SUCH(found=quoted(word), known=", ".join(known))
                raise InputError(f"require.{key}", message)


def unmet_wishes(require: Requirements, setup: Setup) -> list[str]:
    """The keys of `[require]` about the kind of part that this one does not match."""
    row, unmet = setup.guide.row, []
    if require.maker and not any(_names_maker(word, row.get("maker")) for word in require.maker):
        unmet.append("maker")
    if require.series and row["series"].casefold() not in map(str.casefold, require.series):
        unmet.append("series")
    if require.preload and (setup.preload or "").upper() not in map(str.upper, require.preload):
        unmet.append("preload")
    if require.corrosion_resistant and not row.get("corrosion_resistant"):
        unmet.append("corrosion_resistant")
    return unmet


def _names_maker(word: str, maker: str | None) -> bool:
    return word.casefold() in (maker or "").casefold()
