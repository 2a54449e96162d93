"""Decode a text file as people save it: UTF-8, UTF-16, UTF-32 or the Western Windows code page."""

import codecs
import re
import unicodedata

from extract.errors import ExtractError

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE_BYTES = 4096
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_NON_ASCII = re.compile(rb"[\x80-\xff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SPACES = re.compile("[\u00a0\u2007\u2009\u202f]")
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff\x1a]")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # A UTF-8 file with a few broken bytes must fail as UTF-8, not pass as garbled cp1252.
        as_utf8 = sum(map(len, _UTF8_SEQUENCE.findall(data)))
        if as_utf8 * 2 < len(_NON_ASCII.findall(data)):
            return "cp1252"
    return "utf-8"


def decode(data: bytes, name: str) -> str:
    """The text with composed accents, plain spaces and LF line ends."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise ExtractError(
            f"{name}, line {line}: the file is damaged, cut off or not text "
            f"(it does not read as {encoding}); save it again as UTF-8"
        ) from error
    if _CONTROL.search(text):
        raise ExtractError(f"{name}: this is a binary file, not text")
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text)))
