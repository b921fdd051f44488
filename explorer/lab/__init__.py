"""What students try beside the lessons.

`trial` is a shortcut of their own, with its `heat_map`. The `gallery` draws random instances, and
looks for `findings`, which hold whatever the `ties`. A `survey` takes the `tally` of many seeds,
checks them by `brute_force`, and shows them in `survey_plots`.
"""
