"""Reads a course's folder: `course.toml`, Markdown `chapters`, and `words.ftl`.

`loading` reads a folder into the `model`, and `copying` writes ours out as a start.
"""
