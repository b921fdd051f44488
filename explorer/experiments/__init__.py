"""What students try beside the lessons.

`trial` is a shortcut of their own, with its `heat_map`. `survey` runs many seeds, counts their
`findings`, checks them by `brute_force`, and shows them in `survey_plots`.
"""
