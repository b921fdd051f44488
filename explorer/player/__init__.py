"""The player: plain JavaScript and CSS that know no graph theory, and need no build step.

`assets` puts them together and `payload` gives them a lesson. In the browser, `camera`, `labels`
and `drawing` make the picture, `narration` the words, and `player` steps through the frames.
`addressed` ties it to an address, in Explore, the course and a file alike. `moments` shows the
same frames with `handles`, from `script_payload`.
"""
