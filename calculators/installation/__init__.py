"""Installation and upkeep: tolerances, screws, lubrication, drive force and bellows."""
