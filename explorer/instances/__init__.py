"""A graph with its shortcut lengths.

`instance` is that, `problems` what can be asked of it, and `source` where it comes from: one of the
`samples`, a recipe or a file. `editing` makes one instance from another, and `titles` names them.
"""
