"""Scenes of named marks, and how matplotlib paints them.

A `picture` draws the graph (`ring_picture`, `path_picture`), and the `skyline`,
`valleys`, `charts` and `rivals` draw the arguments beside it. `styles` says how each state looks.
For exports, `framing` and `labels` fit one shot to a rectangle, and `painter` paints it.
"""
