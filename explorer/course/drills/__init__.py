"""What students do themselves.

`exercises` lists the ways to be the algorithm: each is a `drill` on `random_graphs`. `goals` are
examples to build, on `goal_graphs`.
"""
