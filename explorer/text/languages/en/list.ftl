### What joins the items of a list, and one sentence to the next.

# Between two items, as in "A, B".
list-comma = { ", " }
# Before the last item, as in "A, B and C".
list-and = { " " }and{ " " }
# The last item of a list that is cut short. $count items are left out.
list-more = { $count } more
# Between two sentences.
list-space = { " " }
