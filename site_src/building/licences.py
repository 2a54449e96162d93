"""The third-party software in the site, and where the text of each licence is to be had."""

from collections.abc import Callable
from importlib import metadata
from typing import NamedTuple

from site_src.errors import BuildError
from site_src.runtime import npm


class Component(NamedTuple):
    name: str
    licence: str
    source_code: str
    file: str
    """Under `assets/licences/`."""
    text: Callable[[], bytes]


def _shipped_with(distribution: str, ending: str) -> Callable[[], bytes]:
    def read() -> bytes:
        for file in metadata.files(distribution) or ():
            if file.match(ending):
                return file.read_binary().replace(b"\r\n", b"\n")
        raise BuildError(f"{distribution}: the installed package lacks its licence file {ending}")

    return read


# Pyodide's npm package has no licence file, so its two licences are taken from packages that
# MkDocs and pydantic bring along, and that are published under the same texts.
COMPONENTS = (
    Component(
        "Pyodide",
        "MPL-2.0",
        "github.com/pyodide/pyodide",
        "mpl-2.0.txt",
        _shipped_with("pathspec", "LICENSE"),
    ),
    Component(
        "Python (Copyright © 2001 Python Software Foundation)",
        "PSF-2.0",
        "github.com/python/cpython",
        "python.txt",
        _shipped_with("typing_extensions", "LICENSE"),
    ),
    Component(
        "MiniSearch",
        "MIT",
        "github.com/lucaong/minisearch",
        "minisearch.txt",
        lambda: (npm.packages() / "minisearch/LICENSE.txt").read_bytes(),
    ),
    Component(
        "Material for MkDocs",
        "MIT",
        "github.com/squidfunk/mkdocs-material",
        "mkdocs-material.txt",
        _shipped_with("mkdocs-material", "licenses/LICENSE"),
    ),
    Component(
        "Material Design Icons (Pictogrammers)",
        "Apache-2.0",
        "github.com/Templarian/MaterialDesign",
        "material-design-icons.txt",
        _shipped_with("mkdocs-material", ".icons/material/LICENSE"),
    ),
)
