"""MkDocs with stock Material on the generated pages: no hooks, and no theme of ours."""

import sys
from collections.abc import Sequence
from pathlib import Path

import yaml

from benchmarks.timing import ROOT, seconds

# Without these, MkDocs would have more to do than in our build, such as a menu of all pages.
_SHARED_SETTINGS = (
    "site_name", "use_directory_urls", "not_in_nav", "validation", "markdown_extensions",
)  # fmt: skip


def run_bare_mkdocs(pages: Path, out: Path, plugins: Sequence[str] = ()) -> float:
    """Build one language's pages, and give the seconds that it took."""
    ours = yaml.safe_load((ROOT / "mkdocs.yml").read_text(encoding="utf-8"))
    settings = {name: ours[name] for name in _SHARED_SETTINGS} | {
        "theme": {"name": "material", "language": pages.name, "font": False},
        "plugins": list(plugins),
        "docs_dir": str(pages),
        "site_dir": str(out),
    }
    config = out.with_suffix(".yml")
    config.write_text(yaml.safe_dump(settings), encoding="utf-8")
    return seconds((sys.executable, "-m", "mkdocs", "build", "--quiet", "--config-file", config))
