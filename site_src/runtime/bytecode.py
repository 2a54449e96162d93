"""Compile a zip of Python sources. This file runs inside Pyodide, under Node."""

import importlib
import marshal
import sys

# Large, and of no use to a calculator. One that does import such a package gets it all the same.
_LEFT_OUT = frozenset(
    """_pyrepl argparse bdb concurrent ctypes curses dbm doctest email ftplib html http idlelib
    imaplib logging mailbox multiprocessing optparse pdb pickletools pydoc pydoc_data smtplib
    sqlite3 ssl tarfile test tkinter turtle unittest venv wsgiref xml xmlrpc _pydecimal _pydatetime
    _pyio cProfile cmd code compileall configparser fileinput ipaddress mimetypes modulefinder
    plistlib poplib profile pstats pyclbr socketserver tabnanny timeit trace tracemalloc wave
    zipapp zoneinfo""".split()  # noqa: SIM905
)
_UNCHECKED_HASH = (1).to_bytes(4, "little") + bytes(8)


def _loaded_files(modules: list[str]) -> set[str]:
    for name in modules:
        importlib.import_module(name)
    specs = (getattr(module, "__spec__", None) for module in list(sys.modules.values()))
    paths = (spec.origin or "" for spec in specs if spec)
    return {path.partition(".zip/")[2] for path in paths} - {""}


def compile_zip(source: str, target: str, modules: str) -> None:
    """With `modules`, compile only what start-up and they import; the rest stays source."""
    hot = _loaded_files(modules.split()) if modules else None
    left_out = _LEFT_OUT - {name.partition("/")[0].removesuffix(".py") for name in hot or ()}

    # Imported late, so as not to count among the modules that start-up needs.
    import zipfile
    from importlib.util import MAGIC_NUMBER

    with zipfile.ZipFile(source) as sources, zipfile.ZipFile(target, "w") as compiled:
        for name in sorted(sources.namelist()):
            content = sources.read(name)
            if name.endswith(".py") and (hot is None or name in hot):
                # Pyodide's own modules read their docstrings.
                level = 0 if hot is None or "pyodide" in name else 2
                code = compile(content, name, "exec", dont_inherit=True, optimize=level)
                content = MAGIC_NUMBER + _UNCHECKED_HASH + marshal.dumps(code)
                compiled.writestr(zipfile.ZipInfo(f"{name}c"), content)
            elif name.partition("/")[0].removesuffix(".py") not in left_out:
                compiled.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
