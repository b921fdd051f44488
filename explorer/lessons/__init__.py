"""From the solver's events to frames.

`choice` is the way in, and `lesson` what comes out. The narrators in `unicycle/` and `tree/` write
on a `storyboard`. A graph that is too large for steps gets an `overview`. A `script` joins
frames by handles and buttons, for the course and its drills.
"""
