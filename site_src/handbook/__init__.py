"""The figures, tables, charts and formulas that the handbook's articles share."""
