"""Pack the site into one zip, for use with no network."""

import re
import zipfile
from pathlib import Path

from site_src.building.output import file_names

ZIP_PATH = "downloads/linguide-site.zip"
_FOLDER = "linguide"
_LINK_TO_ZIP = re.compile(rb"<!--zip-->.*?<!--/zip-->", re.DOTALL)


def write_zip(site: Path) -> None:
    names = file_names(site)
    with zipfile.ZipFile(site / ZIP_PATH, "w") as archive:
        for name in names:
            content = (site / name).read_bytes()
            if name.endswith(".html") and b"<!--zip-->" in content:
                content = _LINK_TO_ZIP.sub(b"", content)  # The zip cannot hold itself.
            entry = zipfile.ZipInfo(f"{_FOLDER}/{name}")  # Its fixed date keeps the bytes stable.
            entry.create_system = 3
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
