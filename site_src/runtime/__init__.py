"""Get the browser libraries, and pack Python so that it starts from `file://`."""
