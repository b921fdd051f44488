### The gallery of random instances.

## The header. $kind is tree or unicycle, and $first and $last are seeds.

# $size is the number of vertices.
gallery-title = Random { $kind ->
        [tree] trees
       *[unicycle] unicycle graphs
    } with { $size } { $size ->
        [one] vertex
       *[other] vertices
    }
# Below gallery-title.
gallery-seeds = These are the seeds { $first } to { $last }. Choose a graph to step through its lesson.
# With a question. With $each, several sizes are tried.
gallery-tried = { $each ->
        [yes] We try the seeds { $first } to { $last } for each size.
       *[no] We try the seeds { $first } to { $last }.
    }

## Controls and legend

gallery-find = Find
# The choice of no finding.
gallery-any = Any instance
gallery-next = Next dozen
gallery-previous = Previous
gallery-show-as = Show as
gallery-as-cards = Gallery
gallery-as-plot = Plot
gallery-legend-path = longest path of the tree
gallery-legend-shortcut = best new edge
gallery-legend-trip = longest trip
gallery-legend-survivor = survivor
gallery-legend-dominated = dominated
gallery-hidden = The answers stay hidden while the lesson's Predict is on.
gallery-no-more = All of them are on earlier pages.

## One card. Its line has room for about 35 letters.

# Above the line.
gallery-seed = Seed { $seed }
# In place of gallery-seed, where the sizes differ. $size is at least 3.
gallery-size-and-seed = { $size } vertices, seed { $seed }
# The tree's diameter $before and $after adding the best shortcut.
gallery-gain = Diameter { $before } → { $after }
# $diameter is the tree's.
gallery-no-gain = Diameter { $diameter }. No shortcut helps.
# $survivors is a count of poles.
gallery-diameter = Diameter { $diameter } · { $survivors } { $survivors ->
        [one] survivor
       *[other] survivors
    }
# Below the line. $name is that of a quantity, and $value a number.
gallery-value = { $name }: { $value }

## Errors in an address

# $most is a number of vertices.
gallery-too-large = The gallery shows graphs of up to { $most } vertices.
# $first is the gallery's first seed.
gallery-no-seeds = There are not that many seeds after { $first }.
# $given is from the address.
gallery-unknown-finding = There is no finding { $given } for this kind of graph.
