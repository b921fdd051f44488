### Worksheets and their keys. Each page must hold its tasks, so the figures shrink as the words grow.

# The titles of the two PDF files.
worksheet-file = Worksheets
worksheet-key-file = Keys
# At the top right of each page.
worksheet-heading = Variant { $variant }, seed { $seed }
# Before the room for the student's name.
worksheet-name = Name:
# Stands in its place in the key.
worksheet-key = Key

## The first page

worksheet-cycle-title = The diameter of a unicycle graph
worksheet-weights-ask = Each tree folds into a pole. The pole's height (or weight) is the distance from
    the root to the farthest vertex of that tree. A cycle vertex without a tree has the height 0.
    Give the height at each cycle vertex.
# The key. $weights is a list, as in "A 5, B 11".
worksheet-weights-key = { $weights }.
worksheet-poles-ask = Draw the poles and their roofs. A roof falls by 1 for each unit of distance, and it
    goes on across the cut. A pole survives unless its tip is strictly under another roof.
    Which poles survive?
# The key. $survivors is a list of names.
worksheet-poles-key = The survivors are { $survivors }.
worksheet-moves-ask = Run the first scan, from A to G, and list its moves. Pop the top pole as long as it
    is strictly under the new pole's roof. Then discard the new pole if it is strictly under the top
    pole's roof. Otherwise, push the new pole.
# The key. $moves is a list of the three entries below.
worksheet-moves-key = { $moves }.
# A move of the pole $name, in the key and in its table.
worksheet-push = push { $name }
# A move of the pole $name, in the key and in its table.
worksheet-pop = pop { $name }
# A move of the pole $name, in the key and in its table.
worksheet-discard = discard { $name }
worksheet-diameter-ask = A trip between two trees goes down one pole, the shorter way round the cycle, and
    up another pole. How long is the longest such trip? How long is the longest trip inside one tree,
    and is that longer? Give the diameter.
# The key. $sum is as in "11 + 10 + 8 = 29", and $inside and $diameter are lengths.
worksheet-diameter-key = The longest trip between two trees goes from { $start } to { $end }: { $sum }.
    The longest trip inside one tree has the length { $inside }. So the diameter is { $diameter }.
# A cell of the key's table: whether the trip inside one tree is the longer one.
worksheet-is-longer = { $longer ->
        [yes] yes
       *[no] no
    }

## The second page

worksheet-tree-title = The best shortcut
# $edges is a list of far ends with lengths, as in "B 12, c 3".
worksheet-shortcuts-ask = New edges start at A, and have these ends and lengths: { $edges }. The shortcut
    to a vertex of the path is the shortest route that takes one new edge into the subtree of that vertex,
    and then goes up to it. Give the length of each shortcut.
# The key. $shortcuts is a list, as in "B 12, C 6".
worksheet-shortcuts-key = { $shortcuts }.
worksheet-valleys-ask = Plot each length as a point, and draw its valley. The sides of a valley rise by 1
    for each unit of distance. A shortcut survives unless its point is inside another valley, or on its
    side. Which shortcuts survive?
# The key. $survivors is a list of names.
worksheet-valleys-key = The shortcuts to { $survivors } survive.
# The right end of $shortcut is $probed, and $last is the last vertex of the path.
worksheet-probe-ask = Add the shortcut { $shortcut }, with its length from task 1. How long is the longest
    trip to { $last }? How long is the longest trip with both ends left of { $probed }? Mark the longer
    of the two. As the shortcut's end moves right over the survivors, the first length never grows, and
    the second never shrinks. So on which side of { $probed } could a better survivor still be?
# The key. $to_last and $on_the_left are the two lengths, and $sum is the longer one as a sum.
worksheet-probe-key = To { $last }: { $to_last }. Left of { $probed }: { $on_the_left }. The longer trip
    joins the tips at { $start } and { $end }: { $sum }. { $side ->
        [left] So a better survivor can only be on the left.
       *[right] So a better survivor can only be on the right.
    }
# A cell of the key's table: where a better survivor can be.
worksheet-side = { $side ->
        [left] left
       *[right] right
    }

## Errors

# $given variants were asked for.
worksheet-too-many = There can be from 1 to { NUMBER($most) } variants, not { $given }.
# $given is the seed that was asked for.
worksheet-bad-seed = The seed must be a whole number from 0 to 2⁵³ − 1, not { $given }.
# $title is the title of a page.
worksheet-too-long = The tasks of the page “{ $title }” are too long to fit on it. Shorten their wording.
worksheet-no-font = No installed font has all the characters that the tasks use, so some would print as boxes.
    Install a font for their language. For Chinese, install Noto Sans CJK.
