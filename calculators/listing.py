"""Several things as one parameter of a message."""


class Listing(list[object]):
    """Shown with commas, in English as on the site, where each item is translated.

    >>> f"{Listing(['N', 'H'])}"
    'N, H'
    """

    def __str__(self) -> str:
        return ", ".join(map(str, self))
