"""Build the static site from the data folder."""
