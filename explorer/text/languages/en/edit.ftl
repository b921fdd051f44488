### The tab Draw.

edit-title = Title
edit-new = New
edit-undo = Undo
edit-step-through = Step through it
edit-first-hint = Click or tap anywhere for a first vertex, or type the edges into the list.
edit-how = Drag from a vertex to empty space for a leaf, or to another vertex to join them.
    Click a length or a vertex to change it. The arrows beside a vertex move it.
edit-on-map = Here that also changes the lengths of its shortcuts.

## On the sheet. Most of these are for screen readers.

edit-sheet = The drawing. Enter changes a name or a length, Delete removes, and the arrow keys move a vertex.
# $name is the vertex's.
edit-vertex = Vertex { $name }
# $first and $second are its ends, and $length is as it was typed.
edit-edge = Edge { $first } – { $second }, length { $length }
edit-move = Drag to move the vertex
edit-name = Name
edit-length = Length
edit-remove = Remove

## Beside the sheet.

edit-edges = Edges: two names and a length in each line
edit-shortcuts = Shortcut lengths
# The word in quotes is typed, and is the same in every language.
edit-own-shortcuts = List any that have a length of their own, or are “forbidden”.
edit-others = Your other drawings
# $title is that of a drawing, or its first edges.
edit-unfinished = Unfinished: { $title }

## What the drawing is.

# The $kind of graph, and the $count of its vertices.
edit-shape = { $kind ->
       *[tree] A tree
        [unicycle] A unicycle graph
    } of { $count } { $count ->
        [one] vertex
       *[other] vertices
    }.
# $length is the diameter.
edit-diameter = Diameter { $length }.

## What it lacks.

edit-empty = Draw a tree, or a graph with one cycle.
# $pieces is at least 2. $first and $second are vertices in two of them.
edit-pieces = It is in { $pieces } pieces: no path joins { $first } and { $second }. Add an edge.
# $extra is the number of edges too many.
edit-cycles = It has more than one cycle. Remove { $extra } of the dashed edges.
# $most is a number of vertices.
edit-too-large = A drawing can have up to { $most } vertices. Open a larger graph as a file.
# $most is a number of vertices.
edit-not-opened = The open graph has more than { $most } vertices, too many to draw. You can begin a new one here.
# $cause is a whole sentence about that $line of that $list.
edit-in-line = { $list ->
       *[edges] Line { $line }
        [shortcuts] Line { $line } of the shortcuts
    }: { $cause }
edit-line-form = Write two names and a length, as in A B 2.5. A name with a space needs "quotes".
# $pair is two names, as in A – B.
edit-no-length = { $pair } needs a length.
# $given was typed as the length of $pair.
edit-bad-length = The length of { $pair } must be a number from 0 up, such as 2.5, not “{ $given }”.
# $pair is two names.
edit-twice = { $pair } is listed twice.
# $name is a vertex.
edit-same-ends = { $name } cannot be joined to itself.
# $name was typed into the list of shortcuts.
edit-unknown-vertex = There is no vertex { $name }.
# $name was typed for the vertex $old.
edit-name-taken = There is already a vertex { $name }, so this one is still { $old }.
# $old is its name.
edit-no-name = A vertex needs a name, so this one is still { $old }.
edit-no-server = The server does not answer. You can go on drawing.
edit-not-kept = This browser cannot keep the drawing. Export it from its lesson.
