"""Text and workbooks that hold a table. Guessing is kept apart from reading:

    text + options → `guesses/` → a Table and a Reading → a literal reader → a Draft

`cells` and `workbook` split, after any `tidying` that was proposed. `reading` says what a Reading
is, and `readers` hands it to `edges`, `matrix`, `adjacency`, `parents` or `points`, which have no
choice left. `../ranking.py` decides between proposals. `shortcut_table` reads shortcut lengths.
"""
