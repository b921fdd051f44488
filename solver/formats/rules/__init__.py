"""What all formats share.

A reader fills in a `draft`, and `assembly` makes a graph of it. The rest serves both: options,
limits, numerals, the meaning of column names, and pieces of messages.
"""
