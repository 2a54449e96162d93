"""Find faulty figures by physics and kinship, knowing no part by name."""
