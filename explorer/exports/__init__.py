"""Lessons as files, and the safe `writing` of any file.

`formats` is the way in. `html` wraps the player; `slides` lays a step out for `rendering`,
and `paper` a whole run. `notebook` shows a lesson in a cell.
"""
