"""Linear guide catalogs as sourced data, with calculators.

`table("carriages")` gives a DataFrame. The calculators return what the commands of the same name
print with `--json`, and raise `InputError` for bad input. All take `data=` for another data folder.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from calculators.messages import InputError as InputError
    from linguide.dataframes import accessories as accessories
    from linguide.dataframes import carriages as carriages
    from linguide.dataframes import rails as rails
    from linguide.dataframes import table as table
    from linguide.dataframes import table_names as table_names
    from linguide.dataframes import tables as tables
    from linguide.identify import compose as compose
    from linguide.identify import decode as decode
    from linguide.identify import equivalents as equivalents
    from linguide.identify import show as show
    from linguide.installing import bellows as bellows
    from linguide.installing import drive_force as drive_force
    from linguide.installing import lubrication as lubrication
    from linguide.installing import rail as rail
    from linguide.installing import rail_dxf as rail_dxf
    from linguide.installing import screws as screws
    from linguide.installing import tolerances as tolerances
    from linguide.sizing import life as life
    from linguide.sizing import select as select
    from linguide.sizing import size as size

# Imported on first use: pandas alone takes longer to load than most commands take to run.
_NAMES_BY_MODULE = {
    "calculators.messages": "InputError",
    "linguide.dataframes": "accessories carriages rails table table_names tables",
    "linguide.identify": "compose decode equivalents show",
    "linguide.installing": "bellows drive_force lubrication rail rail_dxf screws tolerances",
    "linguide.sizing": "life select size",
}
_MODULE_OF = {name: module for module, names in _NAMES_BY_MODULE.items() for name in names.split()}

if not TYPE_CHECKING:
    __all__ = sorted(_MODULE_OF)

    def __getattr__(name: str) -> object:
        if name not in _MODULE_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(_MODULE_OF[name]), name)

    def __dir__() -> list[str]:
        return __all__
