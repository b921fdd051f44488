"""A graph with its shortcut lengths.

`instance` is that, `problems` what can be asked of it, and `source` where it comes from: one of the
`samples`, a recipe or a file. `editing` makes a graph of a drawing, and `titles` names them.
"""
