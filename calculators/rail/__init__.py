"""Rail lengths, hole patterns, pieces and their drawing."""
