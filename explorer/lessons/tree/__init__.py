"""The lesson on Theorem 2.

`narrator` tells the whole from a `trace`, with `row_steps` and `search_steps` for a row in full.
`reasons` holds the asides, `exhibit` what all of them draw on, and `pseudocode` the pseudocode.
"""
