"""One module for each kind of page. Its `pages(site)` yields `Page` and `File` objects."""
