### The title of a graph, its answer, and its shortcut lengths: in the page's header and in exports.

instance-unnamed = Your graph
instance-pasted = Pasted graph
# What is left of a unicycle graph when the longest edge of its cycle is removed.
instance-spanning-tree = A spanning tree
# $title is that of the graph before the edit.
instance-edited = { $title }, edited
# $title is that of the graph before a length was changed in its lesson.
instance-changed = { $title }, changed
# A tree with a shortcut added. $edge reads "A – B".
instance-with-shortcut = { $title } + { $edge }
# A generated graph. $kind is tree or unicycle, and $shape is one of the variants.
instance-random = Random { $kind ->
        [tree] tree
       *[unicycle] unicycle
    } ({ $shape ->
       *[uniform] uniform
        [caterpillar] caterpillar
        [path] path
        [spider] spider
        [points] points
    }, seed { $seed })

## The question stands in for the answer while that is hidden.

instance-diameter-question = Which two vertices are farthest apart?
instance-shortcut-question = Which new edge makes the longest trip shortest?
# $first and $second are the vertices that are farthest apart.
instance-diameter = Diameter { $length }, between { $first } and { $second }.
# $length is the tree's diameter.
instance-no-gain = Diameter { $length }. No shortcut helps.
# The diameter $before and $after adding $edge, which reads "A – B" and is $length long.
instance-gain = Diameter { $before } → { $after } with the shortcut { $edge } of length { $length }.

## Shortcut lengths

# $rule is one of the entries below. $origin tells why that rule is in force.
instance-lengths = Shortcut lengths: { $rule } ({ $origin ->
        [chosen] your choice
        [given] given with the graph
        [edges] like the edges
       *[median] the median edge length
    }).
# Every shortcut is $length long.
instance-rule-constant = all { $length }
instance-rule-euclidean = straight lines
instance-rule-great-circle = great-circle kilometres
# $low and $high are the least and the greatest length.
instance-rule-random = a random table from { $low } to { $high }
# Only $count pairs of vertices can be joined.
instance-rule-table = a table of { NUMBER($count) } { $count ->
        [one] pair
       *[other] pairs
    }, others forbidden
# $rule holds, except for $count pairs that have a length of their own.
instance-rule-with-exceptions = { $rule }, with { NUMBER($count) } { $count ->
        [one] exception
       *[other] exceptions
    }

## Errors

# $edge reads "A – B".
instance-forbidden = The shortcut { $edge } is not allowed.
# $given is what the visitor asked for. The two names are typed in English.
instance-unknown-lengths = Unknown shortcut lengths { $given }. Give a number, random, euclidean or great-circle.
instance-link-damaged = The link is damaged, perhaps cut short. Ask for it again.
instance-link-too-large = The link holds too large a graph. Ask for it as a file.
# $given and $known are versions of the link's format.
instance-link-version = The link has format version { $given }, and this page reads version { $known }.
    Update doat-explorer to open it.
# $most and $count are numbers of vertices.
instance-too-large-for-lesson = Lessons cover up to { NUMBER($most) } vertices, and this graph has { NUMBER($count) }.
# $most and $count are numbers of rows in the lesson on a tree.
instance-too-many-rows = At most { $most } rows can be opened, not { $count }.
# $first and $second are the numbers of two vertices, from an address.
instance-no-such-shortcut = This graph has no shortcut { $first }-{ $second }.
