"""The course: its chapters in `languages`, their `reader`, and the `page` that shows them.

Beside the text stand `figures`, `drills` and the `coding` exercises.
"""
