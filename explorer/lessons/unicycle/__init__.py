"""The lesson on Theorem 1.

`narrator` tells the whole, with `scan_steps` for the stack. `reasons` holds the asides, `stage`
what all of them draw on, and `script` the pseudocode.
"""
