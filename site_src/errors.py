class BuildError(ValueError):
    """The site cannot be built or served; the text names the place and the cause."""
