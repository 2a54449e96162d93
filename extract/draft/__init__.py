"""Draft a recipe from a document's tables, for its user to confirm."""
