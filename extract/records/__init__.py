"""From printed rows to records of named cells, with the layout damage undone."""
