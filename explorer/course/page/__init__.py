"""The course as one web page.

`document` puts its `markup` and its `stock` of figures together, and course.js turns the pages.
"""
