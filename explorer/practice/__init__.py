"""What students do themselves.

`exercises` lists the ways to be the algorithm: each is a `drill` from `cycle_drills` or
`tree_drills`, on `random_graphs`. `goals` are examples to build, and `sheets` the content of
worksheets.
"""
