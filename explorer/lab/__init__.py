"""What students try beside the lessons.

`trial` is a shortcut of their own, with its `heat_map`. `quantities` lists what is `measured` on a
graph, by `counting` events and over all `ties`. A `question` compares them, and `findings` are
ready-made ones. A `survey` asks it of many seeds, on all `cores`, for the `gallery`, for the
`survey_plot`, or `in_python`. `shrinking` makes an instance smaller.
"""
