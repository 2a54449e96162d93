class ExtractError(ValueError):
    """A document, recipe, correction or folder cannot be used; the text names place and cause."""
