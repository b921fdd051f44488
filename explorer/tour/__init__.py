"""The guided tour: scenes of a few moments each, which the real solver has worked out beforehand.

`contents` lists the scenes. The other modules write each as a script of moments, on the `examples`.
"""
