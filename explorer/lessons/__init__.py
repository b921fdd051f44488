"""From the solver's events to frames.

`choice` is the way in, and `lesson` what comes out. The narrators in `unicycle/` and `tree/` write
on a `storyboard`. A graph that is too large for steps gets an `overview`. A `script` joins
frames by handles and buttons, for the course and its drills.

One step, from its event to the screen: the solver tells its listener `Popped`. `ScanNarrator` has
the `Stack` and the `Skyline` mark that, and `board.step` joins their marks and a sentence into a
`Frame`. `player/payload.py` sends all frames as JSON, and stage.js replays them up to that one.
"""
