"""One module for each kind of download. Its `write(data, folder)` fills `site/downloads/`."""
