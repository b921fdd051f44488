### The homework that is each student's own: as a web page, and on paper.

# $seed is what was given.
homework-bad-seed = The seed must be a whole number from 0 to 2⁵³ − 1, not { $seed }.

# The title of each $task.
homework-task-title = { $task ->
        [weights] Weigh the trees
        [pops] Run the stack
        [survivors] Mark the survivors
        [farthest] Find the farthest pair
        [critical] Pick the critical pair
        [prune] Prune a row
        [probe] Probe a shortcut
       *[best] Find the best of a row
    }

## The questions. They stand both on the page and on paper, so none of them says "click".

# A new $edge such as A–D, with its $length.
homework-edge = { $edge } ({ $length })
# $roots are three vertices of the cycle.
homework-weights = Each tree folds into a pole. The height of the pole is the distance from the root
    of the tree to its farthest vertex. Find the heights of the poles at { $roots }.
homework-pops = Run the first scan, from A to H. While the top of the stack is strictly under the
    new pole's roof, pop it. Then discard the new pole if it is strictly under the top's roof, and
    push it otherwise. A roof falls by 1 for each unit of distance. Which poles are popped? A pole
    that is discarded does not count.
homework-survivors = A pole survives unless its tip is strictly under the roof of another pole. A
    roof falls by 1 for each unit of distance, and it goes on across the cut. Which poles survive?
homework-farthest = A trip goes down one pole, the shorter way round the cycle, and up another pole.
    Which two poles have the longest trip, and how long is that trip?
# Follows each question whose picture is a plot.
homework-ground = The number between two letters is their distance.
# The four new $edges join the subtrees of the vertices $left and $right.
homework-critical = The new edges { $edges } join the subtrees of { $left } and { $right }. The way
    from { $left } to { $right } goes down to a new edge, across it, and up. Which new edge makes
    that way shortest, and how long is the way then?
homework-prune = Each point shows the length of the shortcut from A to one vertex. A shortcut is
    dominated if another shortcut, together with the walk between their ends, is no longer than it
    is. Which shortcuts survive?
# The shortcut is an $edge such as B–G, with its $length.
homework-probe = The path gets the shortcut { $edge }, of length { $length }. A trip takes the
    shortest way between the tips of two poles. A vertex without a pole has the height 0. Which two
    vertices have the longest trip, and how long is that trip?
# The $edges are five shortcuts with their lengths.
homework-best = The shortcuts { $edges } have survived, and you may add one of them. The diameter is
    then the longest trip between two tips, where a vertex without a pole has the height 0. Which
    shortcut gives the smallest diameter, and what is that diameter?

# Stands before the choices of a $task.
homework-choose = { $task ->
        [pops] All popped poles:
        [survivors] All survivors:
        [farthest] The two poles:
        [critical] The new edge:
        [prune] All survivors:
        [probe] The two vertices:
       *[best] The shortcut:
    }
# Stands before a number to fill in, in a $task. $root is a vertex.
homework-number = { $task ->
        [weights] Height at { $root }:
        [best] Diameter:
       *[other] Length:
    }

# A screen reader says these three for the picture. $edges come with their lengths.
homework-describe-edges = The edges and their lengths: { $edges }.
# $poles are vertices with heights.
homework-describe-poles = The heights of the poles: { $poles }.
# $edges come with their lengths.
homework-describe-new = The new edges and their lengths: { $edges }.

## The page

homework-title = Homework: diameters and shortcuts
homework-to-course = Back to the course
homework-welcome = You get eight tasks of your own. Four are about the diameter of a cycle with
    trees, and four are about the best shortcut for a tree. Keep pencil and paper at hand.
homework-welcome-code = The page does not tell you whether an answer is right, and it sends nothing
    anywhere. At the end you get a short code to hand in. This browser keeps your answers, so you
    can stop and come back later.
homework-id = Your id
homework-id-help = Type the id that your teacher asked for, such as your student number. Your tasks
    depend on it, and a code for another id earns nothing. Capitals and spaces do not matter.
homework-start = Start
homework-id-missing = Type your id first.
homework-id-too-long = That is too long for an id.
# The id of the $student, and the $seed of the homework.
homework-owner = These tasks are for the id { $student } (seed { $seed }).
homework-change-id = Change the id
# Above task $number of the $tasks, with its $title.
homework-heading = Task { $number } of { $tasks }: { $title }
homework-tasks = Tasks
# A screen reader's name for the button of task $number.
homework-step-done = Task { $number }, answered
# A screen reader's name for the button of task $number.
homework-step-open = Task { $number }, not finished
homework-back = Back
homework-next = Next
homework-finish = Get my code
# $most is the largest number that a code can hold.
homework-bad-number = Type a whole number from 0 to { $most }.
homework-not-kept = This browser does not keep your answers. Get your code before you leave the page.
homework-hand-in = Hand in your code
homework-finished = You have answered every task.
# $numbers are those of one or more tasks.
homework-unfinished = Tasks that are not finished: { $numbers }. You can hand in all the same, but
    such a task earns nothing.
homework-hand-in-how = Copy the whole code, and paste it where your teacher collects the homework.
    Nothing is handed in until you do that.
homework-hand-in-again = If you change an answer, the code changes too. Then hand in the new code.
homework-code = Your code
homework-copy = Copy the code
homework-copied = The code is copied. Now paste it where your teacher collects the homework.
homework-copy-yourself = This browser does not let the page copy. The code is selected, so copy it
    yourself.

## On paper

homework-page-of-cycles = The diameter of a cycle with trees
homework-page-of-trees = The best shortcut for a tree
