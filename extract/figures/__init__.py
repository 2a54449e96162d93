"""From records to the rows of the CSV tables, each figure with its source."""
