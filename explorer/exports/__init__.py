"""Lessons as files, made from the same frames that the player shows.

`formats` is the way in. `html` wraps the player; `slides` lays a step out for `rendering`,
and `paper` a whole run. `worksheets` prints practice, and `notebook` shows a lesson in a cell.
"""
