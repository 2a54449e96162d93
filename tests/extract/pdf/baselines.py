"""Score other readers, in the same run, on a folder that `corpus` wrote.

python -m tests.extract.pdf.baselines FOLDER; Camelot takes part if camelot-py is installed.
"""

import importlib.util
import json
import sys
import time
import warnings
from collections import Counter
from pathlib import Path

import pdfplumber

from tests.extract.pdf.corpus import read_tables, score


def pdfplumber_defaults(path):
    with pdfplumber.open(path) as pdf:
        tables = [table for page in pdf.pages for table in page.extract_tables()]
    return [[[cell or "" for cell in row] for row in table] for table in tables]


def camelot_stream(path):
    import camelot

    with warnings.catch_warnings(action="ignore"):
        return [table.data for table in camelot.read_pdf(str(path), pages="all", flavor="stream")]


def main(folder):
    readers = [pdfplumber_defaults, read_tables]
    if importlib.util.find_spec("camelot"):
        readers.append(camelot_stream)
    baseline = None
    print(f"{'reader':22}{'whole':>8}{'precision':>10}{'exact rows':>11}{'time':>7}")
    for reader in readers:
        n, start = Counter(), time.process_time()
        for path in sorted(Path(folder).glob("*.pdf")):
            n += score(json.loads(path.with_suffix(".json").read_bytes()), reader(path))
        seconds = time.process_time() - start
        baseline = baseline or seconds
        name = "linguide" if reader is read_tables else reader.__name__
        print(
            f"{name:22}{n['right cells'] / n['cells']:8.1%}"
            f"{n['right cells'] / n['returned cells']:10.1%}"
            f"{n['right rows'] / n['rows']:11.1%}{seconds / baseline:7.1f}"
        )


if __name__ == "__main__":
    main(sys.argv[1])
