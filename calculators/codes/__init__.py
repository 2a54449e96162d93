"""Order codes. The grammars are here; what is on sale comes from the data.

`decoding` reads a code, `composing` writes one, `parts_list` finds the codes in a file, and
`comparison` tells two apart. `rexroth_*`, `rollon`, `sbc` and `accessories` hold one grammar each.
"""
