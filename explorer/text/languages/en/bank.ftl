### The quiz for Canvas.

# The quiz's name.
bank-title = Diameters and shortcuts, seed { $seed }
# A question's name.
bank-question-title = { $title }, variant { $variant }
# Alternative text.
bank-cycle-picture = A cycle from A to G, with trees. Its edges and their lengths: { $edges }.
# Alternative text.
bank-tree-picture = A path from A to G, with leaves. Its edges and their lengths: { $edges }.
# Feedback.
bank-weights = The weights are { $weights }.
bank-poles-title = The survivors of a cycle
bank-poles-ask = The weight of a cycle vertex is its distance to the farthest vertex of its tree, or 0 if it has none. A cycle vertex is dominated if another's weight is greater than its own plus their distance. What is the sum of the weights of those that are not dominated?
# Feedback.
bank-poles-feedback = The survivors are { $survivors }. { $sum }.
bank-diameter-title = The diameter of a unicycle graph
bank-diameter-ask = What is the diameter of this graph: the greatest distance between two vertices?
# Feedback.
bank-diameter-feedback = The longest trip between two trees goes from { $start } to { $end }: { $sum }. The longest within a tree is { $inside }. The diameter is { $diameter }.
bank-shortcuts-title = The surviving shortcuts
# $edges is a list.
bank-shortcuts-ask = New edges from A have these lengths: to { $edges }. The shortcut to a vertex of the path A to G is the cheapest way there by one new edge into its subtree, and up. It is dominated if another shortcut plus the walk between their ends is no longer. What is the sum of the lengths of the shortcuts that are not dominated?
# Feedback.
bank-shortcuts-feedback = The shortcuts are { $shortcuts }. Those to { $survivors } survive. { $sum }.
bank-best-title = The best shortcut
# $edges is a list.
bank-best-ask = New edges from A have these lengths: to { $edges }. You may add one of them. What is the smallest diameter that you can get?
# Feedback.
bank-best-feedback = Only surviving shortcuts need a probe. Those to { $survivors } survive. None does better than the edge { $edge }, with which the diameter is { $diameter }.
