"""Homework that is each student's own, and is marked without a server.

`problems` invents small graphs and has the solver answer them. The `stock` of a seed holds many
for each task, and an id draws one of each. `questions` puts a problem into words and a picture.
A student works on the `page`, and hands in one of the `codes`.
"""
