"""List the replacements for a carriage, or for dimensions measured on an unknown one.

A fit is decided on figures, never on names, and an unknown figure never counts as a match:

- `same-rail`: runs on one of the same rails, with the same height and outer hole pattern.
- `same-mounting`: the same height, hole pattern, thread, side offset, rail width, and rail pitch
  and screw, but on a rail of its own.
- `near`: height, width and rail width within `fit.CLOSE`.

Lengths are in mm and ratings in N for 100 km, from the tables `carriages` and `rails`.
"""
