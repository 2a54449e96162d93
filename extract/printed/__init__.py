"""From a document to its tables as printed, which `data/tables/` stores."""
