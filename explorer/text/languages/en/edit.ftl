### The tab Edit.

edit-how = Click a vertex, an edge or two vertices. Then you can change, add or remove them.
    A chosen edge has a handle for its length.
edit-vertex = Vertex
edit-second-vertex = Second vertex
edit-undo = Undo

## Fields and buttons for the chosen vertices.

edit-new-vertex = New vertex
edit-edge-length = Edge length
edit-shortcut-length = Shortcut length
edit-add-leaf = Add as a leaf
edit-remove-vertex = Remove vertex
edit-add-edge = Add edge
edit-set-edge = Set edge
edit-remove-edge = Remove edge
edit-set-shortcut = Set shortcut
# For screen readers: the handle on $edge.
edit-handle = The length of { $edge }
# $cause is one or more sentences.
edit-refused = Nothing was changed. { $cause }

## The two tables, and the headings of their columns.

edit-edges = Edges. A change counts at once, and a new name makes a new vertex.
# $forbidden is a word to type, the same in every language.
edit-shortcuts = Shortcuts with a length of their own, or “{ $forbidden }”.
edit-from = from
edit-to = to
edit-length = length
# $cause is one or more sentences.
edit-not-applied = What you typed is not in the graph yet. { $cause }
