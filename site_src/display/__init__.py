"""What the pages that show data are made of: figures, their sources, wording, tables, drawings."""
