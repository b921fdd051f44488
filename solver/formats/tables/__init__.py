"""Text and workbooks that hold a table.

`cells` and `workbook` split it, with `by_hand` and `printed` for text that is no plain table.
`headers` finds its data, and `kinds` picks the reader: edges, a matrix, adjacency lists, parents,
contest input or points. `leftovers` refuses what only passes for a table. `shortcut_table` reads
shortcut lengths.
"""
