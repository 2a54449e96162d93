"""Measure speed and size, each beside its baseline. docs/performance.md has the method."""
