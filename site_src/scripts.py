"""Data for the browser, wrapped in scripts because a page on `file://` cannot fetch."""

import base64
import gzip
import json


def data_script(name: str, value: object) -> str:
    """A script that sets `linguide.data[name]`."""
    compact = json.dumps(value, separators=(",", ":"), allow_nan=False)
    if not isinstance(value, str):
        # Browsers parse JSON faster than the same value written as JavaScript.
        compact = f"JSON.parse({json.dumps(compact)})"
    return f"linguide.data[{json.dumps(name)}]={compact};\n"


def packed_script(name: str, content: bytes) -> str:
    """The same for bytes, as gzip in base64."""
    packed = bytearray(gzip.compress(content, compresslevel=6, mtime=0))
    packed[9] = 255  # The header's system byte would otherwise differ between machines.
    return data_script(name, base64.b64encode(packed).decode())
