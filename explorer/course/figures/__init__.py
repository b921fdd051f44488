"""The course's figures: a few moments each, which the real solver has worked out beforehand.

`contents` lists the scenes and the other pictures. The other modules write each as a
script of moments, on the `examples`. The text beside them is in the course's chapters.
"""
