"""The guided tour: ten scenes, each a few moments that the real solver has worked out beforehand.

`contents` lists the scenes. `roads`, `skyline_scenes`, `tree_scenes` and `search_scenes` write each
as a script of moments, on the `examples`.
"""
