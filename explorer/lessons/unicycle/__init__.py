"""The lesson on Theorem 1.

`narrator` tells the whole `trace`, with `scan_steps` for the stack. `reasons` holds the asides,
`exhibit` what all of them draw on, and `pseudocode` the pseudocode.
"""
