"""Text and workbooks that hold a table.

`cells` and `workbook` split it, `headers` finds its data, and `kinds` picks the reader: edges,
a matrix, contest input or points. `shortcut_table` reads shortcut lengths.
"""
