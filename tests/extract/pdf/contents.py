"""Invented tables and prose for the typeset corpus: statistics, catalog pages and text tables."""

from tests.extract.pdf.typeset import SPAN

WORDS = [
    "annual",
    "average",
    "budget",
    "carrier",
    "district",
    "energy",
    "export",
    "farm",
    "freight",
    "grant",
    "health",
    "household",
    "income",
    "industry",
    "labour",
    "local",
    "market",
    "national",
    "network",
    "public",
    "regional",
    "research",
    "rural",
    "school",
    "service",
    "small",
    "student",
    "supply",
    "survey",
    "transport",
    "urban",
    "water",
]
LINKS = ("of", "and", "for", "in", "with")


def words(rng, least, most):
    count = rng.randint(least, most)
    chosen = [rng.choice(WORDS) for _ in range(count)]
    for index in range(1, count - 1, 3):
        if rng.random() < 0.6:
            chosen[index] = rng.choice(LINKS)
    return " ".join(chosen).capitalize()


def label(rng, least, most):
    text = words(rng, least, most)
    return text.title() if rng.random() < 0.15 else text


def paragraph(rng, sentences):
    return " ".join(f"{words(rng, 7, 16)}." for _ in range(sentences))


def _figures(rng):
    return rng.choice([
        lambda: f"{rng.randint(1, 10 ** rng.randint(2, 6)):,}",
        lambda: f"{rng.randint(1, 10 ** rng.randint(2, 5)):,}".replace(",", " "),
        lambda: f"{rng.uniform(-9, 120):.1f}",
        lambda: f"{rng.uniform(0, 99):.1f}%",
        lambda: f"({rng.uniform(0, 3):.2f})",
        lambda: f"${rng.randint(5, 90000):,}",
        lambda: f"{rng.uniform(0, 40):.2f}".replace(".", ","),
    ])  # fmt: skip


def statistics(rng, columns):
    groups, size = divmod(columns - 1, rng.choice([2, 3]))[0], 0
    rows = []
    if groups >= 2 and rng.random() < 0.6:
        size = (columns - 1) // groups
        columns = 1 + groups * size
        rows.append(
            [""] + [t for _ in range(groups) for t in (words(rng, 1, 3), *[SPAN] * (size - 1))]
        )
    years = rng.random() < 0.3
    rows.append(
        [words(rng, 1, 2)]
        + [str(2001 + c) if years else label(rng, 1, 4) for c in range(columns - 1)]
    )
    header = len(rows)
    makers = [_figures(rng) for _ in range(columns - 1)]
    sections, holes, longest = rng.random() < 0.3, rng.choice([0, 0, 0.15]), rng.choice([2, 4, 8])
    for row in range(rng.randint(3, 12)):
        if sections and row % 4 == 0:
            rows.append([words(rng, 1, 2)] + [""] * (columns - 1))
        cells = [
            rng.choice(["", "–", "n/a"]) if rng.random() < holes else make() for make in makers
        ]
        rows.append([label(rng, 1, longest), *cells])
    return rows, header


def catalog(rng, columns):
    symbols = rng.sample(
        ["H", "W", "L", "L1", "B", "E2", "C", "C0", "Mt", "ML0", "K", "d"], columns - 1
    )
    rows = [["Type", *symbols]]
    if rng.random() < 0.5:
        rows.append(["", *(rng.choice(["mm", "mm", "kN", "Nm", "kg"]) for _ in symbols)])
    header = len(rows)
    makers = [
        rng.choice([
            lambda: str(rng.randint(4, 180)),
            lambda: f"{rng.uniform(1, 99):.1f}".replace(".", ","),
            lambda: f"{rng.randint(8, 999) * 100:,}".replace(",", " "),
            lambda: f"M{rng.randint(3, 12)}x{rng.randint(5, 20)}",
        ])
        for _ in symbols
    ]  # fmt: skip
    for row in range(rng.randint(3, 12)):
        name = rng.choice([f"QX {15 + 5 * row} FL", f"Q{rng.randint(1000, 1999)} {row}13 20"])
        rows.append([name, *("–" if rng.random() < 0.05 else make() for make in makers)])
    return rows, header


def descriptions(rng, columns):
    lengths = [rng.choice([3, 8, 14]) for _ in range(min(columns, 4) - 1)]
    rows = [[words(rng, 1, 2) for _ in range(len(lengths) + 1)]]
    for _ in range(rng.randint(3, 6)):
        rows.append([label(rng, 1, 4), *(words(rng, 1, most) for most in lengths)])
    return rows, 1
