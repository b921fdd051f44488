### The sidebar of Explore. It is about 30 letters wide.

sidebar-graph = Graph
# Where the graph comes from.
sidebar-source = { $source ->
       *[samples] Samples
        [random] Random
        [upload] Upload
        [paste] Paste
    }
sidebar-sample = Sample
sidebar-choose-sample = Choose a lesson

## A random instance.

sidebar-which-kind = Kind
# The $kind of graph.
sidebar-kind = { $kind ->
       *[tree] Tree
        [unicycle] Unicycle
    }
sidebar-which-shape = Shape
# The $shape of the tree, or of the trees on the cycle.
sidebar-shape = { $shape ->
       *[uniform] Uniform
        [caterpillar] Caterpillar
        [path] Path
        [spider] Spider
        [points] Points in the plane
    }
sidebar-vertices = Vertices
sidebar-seed = Seed
sidebar-shortest-edge = Shortest edge
sidebar-longest-edge = Longest edge
sidebar-cycle = Vertices on the cycle
# Stands in that field while it is empty.
sidebar-half-of-them = half of them
sidebar-another = Another one

## A file, or pasted text.

sidebar-graph-file = Graph file
# $formats lists their names, in English.
sidebar-formats = Reads { $formats }.
sidebar-paste-here = One edge in each line, or any other format
sidebar-examples = Examples
# The notation of an $example.
sidebar-example = { $example ->
       *[edges] Edges
        [python] Python
        [neighbours] Neighbours
        [parents] Parents
        [newick] Newick
    }
sidebar-load = Load

## The lengths of a tree's shortcuts.

sidebar-shortcut-lengths = Shortcut lengths
# The $kind of lengths.
sidebar-lengths = { $kind ->
       *[automatic] Automatic
        [random] Random table
        [constant] Constant
        [euclidean] Straight lines
        [great-circle] Great circles
        [table] Uploaded table
    }
sidebar-constant = Length of every shortcut
# $given is what was typed, in quotes.
sidebar-not-a-number = The shortcut length { $given } is not a number.
sidebar-table-of-lengths = Rows of two vertices and a length, or a matrix
sidebar-metric-lengths = With lengths like these, a detour is never shorter than the direct way.
    So the stack prunes almost nothing. To see pops and discards, choose “Random table”.
