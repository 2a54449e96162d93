"""The engineering, on the standard library alone, so that it also runs in the browser."""
