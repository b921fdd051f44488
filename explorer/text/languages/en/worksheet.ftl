### Worksheets and their keys.

worksheet-file = Worksheets
worksheet-key-file = Keys
# At the top right of each page.
worksheet-heading = Variant { $variant }, seed { $seed }
worksheet-name = Name:
worksheet-key = Key
worksheet-cycle-title = The diameter of a unicycle graph
worksheet-weights-ask = The weight of a cycle vertex is its distance to the farthest vertex of its tree, or 0 if it has none. Give each weight.
# A list.
worksheet-weights-key = { $weights }.
worksheet-poles-ask = Stand a pole of that height at each vertex, with a roof that falls by 1 for each unit of distance and goes on across the cut. A pole strictly under another's roof is dominated. Which poles survive?
# A list.
worksheet-poles-key = { $survivors }.
worksheet-moves-ask = Run one lap of the stack from A. Pop the top while it is under the new pole's roof. Then discard the new pole if it is under the top's roof, and else push it. List the moves.
# A list.
worksheet-moves-key = { $moves }.
# A move.
worksheet-push = push { $name }
# A move.
worksheet-pop = pop { $name }
# A move.
worksheet-discard = discard { $name }
worksheet-diameter-ask = A trip goes down one pole, the shorter way round, and up another. How long is the longest? How long is the longest trip within one tree, and is that longer? Give the diameter.
# The key.
worksheet-diameter-key = { $start } to { $end }: { $sum }. The longest within a tree is { $inside }. The diameter is { $diameter }.
# A cell of the key's table.
worksheet-is-longer = { $longer ->
        [yes] yes
       *[no] no
    }
worksheet-tree-title = The best shortcut
# $edges is a list.
worksheet-shortcuts-ask = New edges from A have these lengths: to { $edges }. The shortcut to a path vertex is the cheapest way there by one new edge into its subtree, and up. Give the length of each shortcut.
# A list.
worksheet-shortcuts-key = { $shortcuts }.
worksheet-valleys-ask = Plot each length, with a valley that rises by 1 for each unit of distance. A point in or on another's valley is dominated. Which shortcuts survive?
# A list.
worksheet-valleys-key = Those to { $survivors }.
# $shortcut ends at $probed.
worksheet-probe-ask = Add the shortcut { $shortcut }, with your length from above. How long is the longest trip to { $last }, and the longest with both ends left of { $probed }? Mark the longer one. As the shortcut's end moves right over the survivors, the first never grows and the second never shrinks. On which side of { $probed } can a better survivor be?
# The key.
worksheet-probe-key = To { $last }: { $to_last }. Left of { $probed }: { $on_the_left }. From { $start } to { $end }, with their poles: { $sum }. { $side ->
        [left] Only to the left.
       *[right] Only to the right.
    }
# A cell of the key's table.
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
