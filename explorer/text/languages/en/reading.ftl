### How a file is read. The readers' own messages are in English.

## The options, and their values.

reading-options = Reading options
reading-sheet = Sheet
reading-weight = Edge lengths
reading-unweighted = Count hops
reading-format = Format
reading-header = Header row
reading-ends = Columns with the ends
reading-lines = Lines
reading-root = Mark of the root
reading-separator = Separator
reading-tidy = Take out bullets and arrows
reading-case = Upper and lower case
reading-comments = Rows with # are comments
reading-decimal = Decimal mark
reading-encoding = Encoding
reading-yes = yes
reading-no = no
reading-keep = Bonn and BONN are two vertices
reading-ignore = Bonn and BONN are one vertex
reading-point = point
reading-comma = comma
# The first entry in a list of values.
reading-detect = Detect
# Stands in a field while it is empty. $example is something to type.
reading-detect-or = Detect, or { $example }
# Names an option by its $label, inside a reader's message.
reading-control = “{ $label }”
# Likewise, with the $value to choose.
reading-control-set = “{ $label }: { $value }”
# Follows a message that names options.
reading-where = You find this in the sidebar, under Reading options.

## The first and last rows of a table.

reading-show-table = Show the table
reading-hide-table = Hide the table
# For screen readers.
reading-table = How the table was read
# The heading of a column, by its $role. Other columns have none.
reading-role = { $role ->
        [line] line
        [end] end
        [length] length
        [unread] unread
       *[other] { $role }
    }
reading-length = Length
reading-no-lengths = None: count hops
reading-none-found = None found

## The ways on from a file that was refused, or that can be read in another way.

reading-largest-piece = Use its largest piece
reading-spanning-tree = Use its minimum spanning tree
# For screen readers. $number counts the readings from 1.
reading-picture = The graph of reading { $number }
# A button. $ways is a list of one or more of the next entry.
reading-read = Read { $ways }
# How an $option is set to a $value. $is_no is yes if the value is "no" or "ignore".
reading-way = { $option ->
       *[format] as { $value }
        [sheet] the sheet { $value }
        [weight] with lengths from column { $value }
        [unweighted] without lengths
        [decimal] with a decimal { $value }
        [ends] with the ends { $value }
        [lines] only the lines { $value }
        [separator] split at each { $value }
        [header] { $is_no ->
            [yes] without a header
           *[no] with a header
        }
        [root] { $is_no ->
            [yes] with no root
           *[no] with { $value } as the root's mark
        }
        [case] { $is_no ->
            [yes] such names as one vertex
           *[no] such names as different vertices
        }
        [comments] { $is_no ->
            [yes] such lines as rows
           *[no] such lines as comments
        }
        [tidy] { $is_no ->
            [yes] as typed
           *[no] tidied
        }
    }
