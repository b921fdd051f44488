### What the coding judge says: on the page, in `doat check`, and in Gradescope.
### The judge runs without Fluent, so these entries have no variants. "It" is never the student.

## A test's status, and the parts of its report.

judge-passed = passed
judge-failed = failed
judge-unknown = not judged
# The labels of what came back, and of what should have.
judge-returned = your answer
judge-right = right answer
# A line of the report. $label is one of the two above, or an argument's name. $text is its value.
judge-fact = { $label }: { $text }
# $hint is one or two of the hints below.
judge-hint = Hint: { $hint }
judge-printed = Your code printed:
# $link is an address.
judge-lesson = Step through the lesson on this input: { $link }
# $link is an address on the student's own computer.
judge-local-lesson = Start the app with `doat`, and step through the lesson on this input: { $link }

## The test of the answers.

# $count is over a hundred.
judge-all-right = Your function is right on all { $count } inputs.
# $count is over a hundred. The input follows.
judge-smallest-wrong = Of our { $count } inputs, this is the smallest one that your function gets wrong.
# An answer of stage 6. $edge is as in (2, 5), and $diameter is a length.
judge-edge-leaves = { $edge }, which makes the diameter { $diameter }
# The right answer of stage 6. $diameter is that of the tree.
judge-no-edge-helps = None, because no edge gets the diameter below { $diameter }
# $value is what stage 6 returned.
judge-no-edge = { $value }, which is not a pair of two different vertices

## Where a call went wrong, and how.

# $file is a file's name, and $line a number.
judge-line = { $file }, line { $line }
# In a notebook. $cell counts all cells from the top, and $line the lines of that cell.
judge-cell = { $file }, cell { $cell }, line { $line }
# $place is one of the two above. $fault is Python's own message, or one of those below.
judge-at = { $place }: { $fault }
judge-unwritten = This function is not written yet.
# $name is the function of a stage.
judge-missing = Your file has no function { $name }.
judge-exit = Your code ends the whole program. Return the answer instead.
judge-crash = Python itself crashed. That happens when a recursion never ends and its limit was
    raised, or when the memory runs out.
judge-input = Your code waits for input, but nobody can type here. Remove input(), and anything else
    that reads from sys.stdin. Your function gets all that it needs as arguments.
judge-memory = Your code needs more memory than is allowed.
judge-endless = This loop was still running when we stopped it. Does each pass bring its end nearer?
judge-too-many-steps = Your code took far too many steps, so we stopped it. This line took the most.
judge-stalled = Your code did not finish in time. It may be waiting for something, or building a
    huge number or list.
judge-slow-import = An import took too long, so we could not judge your code. Try again, or do
    without that library.
judge-out-of-time = The time for this stage ran out before we could judge it.
# $error is the message of Brython.
judge-engine = Brython, the Python in your browser, could not run this ({ $error }). That may not be
    your mistake. Download your code, and run: doat check answer.py
# $version is as in 3.12.
judge-newer-syntax = Your code uses syntax that came with Python { $version }. That is too new for this
    judge, so we could not run it. Write this line in a way that Python 3.10 also knows.
# $file is a file's name.
judge-encoding = Python cannot read { $file }, because it is not saved as UTF-8, or because a "coding"
    comment at its top names the wrong encoding. Save it as UTF-8, without such a comment.
judge-not-countable = Your function is right on an input as you wrote it, but not while we count its
    steps. So we cannot judge it. Does it inspect or compile its own code?
judge-tabs = This line is indented with tabs where the lines above it have spaces, or the other way
    round. The two look alike. Use only one of them in the whole function.
# Followed by one of the faults above.
judge-loading-stopped = Your file did not load to its end.
# $name is the function of a stage.
judge-not-loaded = This happened while your file was loading, before we called { $name }. If you
    have tests of your own, put them under if __name__ == "__main__".

## The test of the growth.

judge-not-measured = We measure the growth once the answers are right.
# How fast the work of a stage may grow.
judge-linear = linear time
judge-n2-log-n = time n² log n
# $small and $large are numbers of vertices. $times is as in 4.1.
judge-grows = When the input grows from size { $small } to size { $large }, your code takes at most
    { $times } times as many steps.
# $most is a number, and $growth is "linear time" or "time n² log n".
judge-allowed = Up to { $most } times counts as { $growth }.
# $shape is one of the shapes below. $small and $large are sizes, and $most is a number.
judge-grows-too-fast = We ran your code on { $shape }. From size { $small } to size { $large }, the
    number of steps grows more than { $most } times.
# $growth is "linear time" or "time n² log n".
judge-more-than = That is too much for { $growth }.
# $shape is one of the shapes below, $size its size, and $steps a large number.
judge-far-too-many = We ran your code on { $shape }. At size { $size } it already takes over
    { $steps } steps, which is far too many.
# $place is a file and a line.
judge-busiest = The line that took the most steps is { $place }.
judge-wrong-on-large = Your function is right on all small inputs, but wrong on a large one.
# $shape is one of the shapes below, and $size its size.
judge-large-input = The input was { $shape }, of size { $size }.
judge-what-counts = A step is one pass of a loop, one call of your own functions, or one item that
    sum, min, max, sorted, a slice or a search in a list goes through. We do not count the work inside
    heapq and bisect, inside pop(0) and insert, or inside an operator on two lists or sets.

## The shapes of the large inputs. Each follows "We ran your code on".

judge-shape-flat-cycle = a cycle on which all poles survive
judge-shape-hill-cycle = a cycle whose poles gently rise and fall
judge-shape-last-pole = a cycle whose last pole covers all others
judge-shape-middle-pole = a cycle whose middle pole covers all others
judge-shape-rising-poles = a cycle whose poles rise steeply
judge-shape-falling-poles = a cycle whose poles fall steeply
judge-shape-half-tall = a cycle with tall poles on one half
judge-shape-long-edge = a cycle with one very long edge
judge-shape-bare-cycle = a bare cycle
judge-shape-leaves = a cycle with a leaf at each vertex
judge-shape-hill-leaves = a cycle whose trees gently rise and fall
judge-shape-tail = a triangle with a long tail
judge-shape-two-tails = a triangle with two long tails
judge-shape-comb-tail = a triangle with a long tail full of leaves
judge-shape-star = a triangle with many leaves at one vertex
judge-shape-flat-row = a row of equal shortcuts
judge-shape-last-shortcut = a row whose last shortcut dominates all others
judge-shape-first-shortcut = a row whose first shortcut dominates all others
judge-shape-gently-rising = a row whose lengths rise gently
judge-shape-gently-falling = a row whose lengths fall gently
judge-shape-steeply-rising = a row whose lengths rise steeply
judge-shape-steeply-falling = a row whose lengths fall steeply
judge-shape-long-shortcut = a path with a shortcut across most of it
judge-shape-bare-path = a bare path with a shortcut from end to end
judge-shape-hill-path = a path whose poles gently rise and fall
judge-shape-long-tails = a path with two long tails
judge-shape-useless = a path with a useless shortcut
judge-shape-path = a path with equal shortcuts
judge-shape-spider = a tree with three long arms

## Hints for wrong answers. Each says what all the failing inputs have in common, and gives no cure.

judge-hint-usual = Your function fails on inputs of several kinds. Work this input by hand, and compare
    each step with what your code does.
judge-hint-stale = Your function is right on this input when we load your file afresh. So a value
    probably survives from one call to the next. Look for a global variable, a cache, or a list as
    a default argument.
judge-hint-cut = In each failure that we found, a roof reaches across the cut, between the last vertex and
    the first one.
judge-hint-tie = Each failure that we found has a tie: one pole just touches the roof of another pole.
judge-hint-half = In each failure that we found, two vertices are exactly half a lap apart.
judge-hint-lone = In each failure that we found, only one pole survives.
judge-hint-pops = In each failure that we found, a new pole covers several poles that are on the stack.
judge-hint-covered = In each failure that we found, at least one pole is dominated.
judge-hint-wraps = In each failure that we found, the longest trip crosses the cut, between the last vertex
    and the first one.
judge-hint-inside = In each failure that we found, the longest trip stays inside one tree.
judge-hint-deep = In each failure that we found, a tree is more than one edge deep.
judge-hint-forks = In each failure that we found, a tree has several branches.
judge-hint-row-tie = Each failure that we found has a tie: one shortcut is exactly as long as another
    shortcut plus the walk between their ends.
judge-hint-backward = In each failure that we found, a shortcut is dominated by a shortcut that ends further
    to the right.
judge-hint-forward = In each failure that we found, a shortcut is dominated by a shortcut that ends further
    to the left.
judge-hint-row-pops = In each failure that we found, one shortcut dominates several shortcuts before it.
judge-hint-useless = In each failure that we found, the shortcut is longer than the walk between its ends.
judge-hint-left = In each failure that we found, the longest trip stays in the left tail.
judge-hint-right = In each failure that we found, the longest trip stays in the right tail.
judge-hint-beta = In each failure that we found, the longest trip goes from the first vertex to a pole inside
    the cycle.
judge-hint-gamma = In each failure that we found, the longest trip goes from a pole to the last vertex.
judge-hint-delta = In each failure that we found, the longest trip joins two poles inside the cycle.
judge-hint-neighbours = In each failure that we found, the shortcut joins two neighbours.
judge-hint-none = In each failure that we found, no shortcut helps.
judge-hint-off = In each failure that we found, the best edge has an end that is off the longest path.
judge-hint-later = In each failure that we found, the best shortcut touches neither end of the longest path.
judge-hint-beside = In each failure that we found, the best edge runs beside an edge of the tree.
judge-hint-pruned = In each failure that we found, the row of the best edge has dominated shortcuts.
judge-hint-zigzag = Each failure that we found has a row in which a search without pruning misses the best
    shortcut.

## Hints for slow answers, one for each stage.

judge-speed-survivors = Do you compare each pole with all the other poles? Or do you add up a distance
    again each time that you need it?
judge-speed-cycle-diameter = Does each survivor look at all the other survivors? Or does the search for
    a partner start from the beginning each time?
judge-speed-unicycle-diameter = Do you start a search from every vertex, or try all pairs of poles? Or do
    you go through the whole graph again for each leaf?
judge-speed-surviving-shortcuts = Do you compare each shortcut with all the other shortcuts?
judge-speed-diameter-with = Do you try all pairs of poles? The shortcut closes a cycle, and stage 2
    measures a cycle in linear time.
judge-speed-best-shortcut = How many probes does one row get? And how much work is one probe?

## Only in Gradescope.

# $file is the file that was judged, and $version is as in 3.10.12.
judge-file = We judged { $file }, with Python { $version }.
# $files are names, with commas.
judge-other-files = These files were not taken as your answer, but it can import them: { $files }
judge-no-file = We found no Python file or notebook. Hand in your answer.py.
# $files are names, with commas.
judge-handed-in = You handed in: { $files }
judge-not-reached = The autograder ended before it reached this test.
judge-no-mark = This test was not judged, so its 0 points say nothing about your code. Hand your answer
    in again, or ask your teacher.
