### The quiz for Canvas. Each question has a title, its text, and feedback that shows after the answer.

# The name of the quiz. $seed is a number.
bank-title = Diameters and shortcuts, seed { $seed }
# The name of a question in the teacher's list. $title is one of the titles below.
bank-question-title = { $title }, variant { $variant }

## On a cycle

# The picture's alternative text. $edges is a list, as in "A–B 4, B–C 3".
bank-cycle-picture = A cycle through the vertices A to G, with trees on it. These are its edges and their
    lengths: { $edges }.
# Begins the feedback of both questions. $weights is a list, as in "A 5, B 11".
bank-weights = The heights of the poles are { $weights }.
bank-poles-title = The survivors of a cycle
bank-poles-ask = Each tree folds into a pole. The pole's height (or weight) is the distance from the root
    to the farthest vertex of that tree. A cycle vertex without a tree has the height 0. A pole is
    dominated if another pole is taller by more than the distance between them. The poles that are not
    dominated survive. What is the sum of the heights of the survivors?
# $survivors is a list of names, and $sum is as in "10 + 8 + 9 = 27".
bank-poles-feedback = The survivors are { $survivors }. Their heights add up to { $sum }.
bank-diameter-title = The diameter of a unicycle graph
bank-diameter-ask = The diameter of a graph is the greatest distance between two of its vertices.
    What is the diameter of this graph?
# $sum is as in "10 + 10 + 9 = 29", and $inside and $diameter are lengths.
bank-diameter-feedback = The longest trip between two trees joins the tips at { $start } and { $end }:
    { $sum }. The longest trip inside one tree has the length { $inside }. So the diameter is { $diameter }.

## On a tree

# The picture's alternative text. $edges is a list, as in "A–B 4, B–C 3".
bank-tree-picture = A path through the vertices A to G, with leaves below it. These are its edges and
    their lengths: { $edges }.
bank-shortcuts-title = The surviving shortcuts
# $edges is a list of far ends with lengths, as in "B 12, c 3".
bank-shortcuts-ask = New edges start at A, and have these ends and lengths: { $edges }. The shortcut to
    one of the vertices B to G is the shortest route that takes one new edge into the subtree of that
    vertex, and then goes up to it. One shortcut dominates another if its length, plus the walk between
    their right ends, is at most the other's length. The shortcuts that are not dominated survive.
    What is the sum of the lengths of the survivors?
# $shortcuts is a list, as in "B 12, C 6". $survivors is a list of names, and $sum is as in "3 + 5 = 8".
bank-shortcuts-feedback = The lengths of the shortcuts are { $shortcuts }. The shortcuts to { $survivors }
    survive. Their lengths add up to { $sum }.
bank-best-title = The best shortcut
# $edges is a list of far ends with lengths, as in "B 12, c 3".
bank-best-ask = New edges start at A, and have these ends and lengths: { $edges }. You may add one of
    these edges to the tree. What is the smallest diameter that you can get?
# $survivors is a list of names. The new edge $edge gives the smallest diameter, $diameter.
bank-best-feedback = The shortcuts to { $survivors } survive, so we need to probe only these. With the
    edge { $edge }, the diameter is { $diameter }. No other edge gives a smaller diameter.
