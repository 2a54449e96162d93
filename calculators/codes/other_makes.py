"""Recognise common codes that these catalogs do not cover, so as not to misread them."""

import re

from calculators.codes.model import OTHER_MAKE, Decoded
from calculators.codes.spelling import Spelling
from calculators.dataset import Dataset
from calculators.messages import define

_OTHER_MAKE = define(
    "code-other-make",
    "This looks like a code of another make ({maker}), which these catalogs do not cover. "
    "Measure the part and search by its dimensions.",
)
_OTHER_RANGE = define(
    "code-other-range",
    "This looks like a Rollon slider that this edition does not list. "
    "Measure the part and search by its dimensions.",
)
_ROUND_SHAFT = define(
    "code-round-shaft",
    "This looks like a common round-shaft bearing or its shaft, not an SBC roller block. "
    "These catalogs cover profiled rails only; to look for one, search by dimensions.",
)

# The starts of series names in common trade use. They only choose the wording of a refusal.
_MAKES = {
    "HIWIN": r"(?:[HER]G|Q[HER]|CG)[HWLR]?\d\d|MG[NW]R?\d",
    "THK": r"(?:HSR|SHS|SSR|SRS|SRG|SHW|HRW|RSR|SN[RS]|SV[RS]|SR)\d",
    "INA": r"(?:KWVE|KUVE|KWSE|KUSE|RWU|RUE|TKVD)\d\d",
    "NSK": r"(?:[LN]A[HS]|[LN]1[HS])\d\d",
    "IKO": r"LW[LHE][A-Z]{0,2}\d",
    "PMI": r"MS[ABR]\d\d",
    "Schneeberger": r"(?:MR[WS]|BM[WS])\d\d",
}


def read(data: Dataset, spelling: Spelling) -> Decoded | None:
    key = spelling.key
    shaft = re.match(r"SBR(\d\d)(?![FS]L)", key)
    if re.match(r"(?:SBR|TBR|SCS?|LM[EFKH]?)\d\d?L?UU|TBR\d\d", key) or (
        shaft and not data.find("carriages", series="sbr", size=shaft[1])
    ):
        return Decoded(OTHER_MAKE, faults=[_ROUND_SHAFT()])
    if re.match(r"(?:N[TUK]E?|C[SD]W)\d\d", key):
        return Decoded(OTHER_MAKE, faults=[_OTHER_RANGE()])
    for maker, start in _MAKES.items():
        if re.match(start, key):
            return Decoded(OTHER_MAKE, faults=[_OTHER_MAKE(maker=maker)])
    return None
