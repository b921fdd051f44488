### The coding exercises: tasks, the starter file, and the editor's controls.
### Names from the code, such as weights[k] and None, stay as they are in every language.

## The tasks. Each stands above its example, and is also its function's docstring in the starter.

coding-task-survivors = Find the poles of a cycle that survive. The pole at vertex k has the height
    weights[k], and the edge from k to the next vertex has the length lengths[k]. Pole u dominates
    pole v if weights[u] > weights[v] + the distance between u and v. Return the vertices whose poles
    are not dominated, in any order.
coding-task-cycle-diameter = Find the longest trip between the tips of two poles on a cycle. A trip goes
    down one pole, the shorter way round the cycle, and up the other pole. The arguments are the same
    as in stage 1. Return the length of that trip.
coding-task-unicycle-diameter = Find the diameter of a unicycle graph. The graph has n vertices and n
    edges, and each edge is a tuple (u, v, length). Return the length of the longest trip.
coding-task-surviving-shortcuts = Find the shortcuts of one row that survive. Shortcut k has the length
    costs[k], and it ends at the position offsets[k] on the path. The offsets rise. Shortcut j dominates
    shortcut k if costs[j] + the walk between their ends ≤ costs[k]. Return each k that is not dominated,
    in any order.
coding-task-diameter-with = Find the diameter of a path with poles, after one shortcut is added. The pole
    at vertex k has the height weights[k], and the edge from k to k + 1 has the length lengths[k]. No
    pole is taller than its distance to either end of the path. The shortcut joins i and j, where i < j,
    and its length is cost.
coding-task-best-shortcut = Find the new edge that makes the diameter of a tree smallest. Each edge of the
    tree is a tuple (u, v, length). A new edge from u to v has the length length(u, v), and it may run
    beside an old edge. Return any best pair (u, v). If no new edge makes the diameter smaller, return None.
# One of these follows each task.
coding-time-linear = Your function must run in linear time.
coding-time-search = Your function must run in time n² log n.
# The top of the starter file. Line breaks are kept: keep each line under 64 characters.
# $command is a command to type.
coding-starter =
    Wang and Zhao's two algorithms, in six stages.

    Vertices are numbered from 0. Lengths are positive whole
    numbers, and the height of a pole may be 0. A function may
    call the functions above it. We test the answers of each
    function, and then how fast its work grows. To run the tests
    on your own computer, type:

        { $command }

## Beside the editor.

# Under the picture. $call is a call in Python, and $answer is what it returns.
coding-example = { $call } returns { $answer }.
# A link after the task, to the page that teaches it.
coding-idea = Read about the idea.
# Above the pseudocode of the last stage. $stage is the name of the function of stage 5.
coding-needs-the-pair = This stage needs one thing that no earlier stage returns. To choose a half
    of the row, a probe must know which two poles its longest trip joins, and { $stage } gives only
    the length. So move the work of stages 2 and 5 into helpers that also return the two poles.
# Above the pseudocode of stage 4.
coding-row-letters = In the pseudocode, L(s) is costs[s], and x(s) is offsets[s].
# A heading, and a remark after it.
coding-pseudocode = Pseudocode
coding-counts-from-one = Here the first vertex is 1, but in Python it is 0.
# The first line of the pseudocode of stages 1 and 2, and the details that it unfolds into.
# Line breaks are kept. Keep each line under 44 characters.
coding-positions = walk round the cycle v₁ … vₘ
coding-positions-details =
    w(v) ← the height of the pole at v
    x(v) ← the length of the walk from v₁ to v
    lap ← the length of the whole cycle
    ahead(u, v) ← x(v) − x(u),
      plus lap if v comes before u in v₁ … vₘ
    d(u, v) ← min(ahead(u, v), ahead(v, u))
# A line of the pseudocode of stage 3, and the details that it unfolds into.
coding-across = measure the cycle with its poles
coding-across-details = across ← cycle_diameter of this cycle
# The pseudocode of stage 5: three lines, each with the details that it unfolds into.
# Line breaks are kept. Keep each line under 44 characters.
coding-probe-cycle = the shortcut closes a cycle
coding-probe-cycle-details =
    x(k) ← the distance from v₁ to vₖ
    D ← x(m), the length of the whole path
    make a cycle of vᵢ … vⱼ and the shortcut
    vᵢ gets the height x(i), to stand for v₁
    vⱼ gets the height D − x(j), for vₘ
    each vₖ between them keeps its w(k)
    across ← cycle_diameter of this cycle
    If j = i + 1, the cycle has two vertices
    and two edges. That needs no special case.
coding-probe-tails = a trip may also stay in one tail
coding-probe-tails-details =
    left ← the largest x(k) + w(k), k ≤ i
    right ← the largest w(k) + D − x(k), k ≥ j
coding-probe-result = take the longest of these trips
coding-probe-result-details = the diameter ← max(across, left, right)

## The controls, and the names that a screen reader says.

coding-exercise = Coding exercise
coding-stages = Stages
coding-picture = The example
coding-verdict = Verdict
coding-editor = Your code
coding-run = Run
coding-run-keys = Ctrl + Enter
coding-stop = Stop
coding-progress = Progress
coding-keys = Tab indents. To leave the editor, press Escape and then Tab.
coding-show-example = Show the example
coding-download = Download
coding-no-storage = This browser cannot keep your code here. Download it before you leave.
# The button of a stage. $number is from 1 to 6, and $name is its function.
coding-stage = { $number }. { $name }
# The same button, as a screen reader says it once both tests have passed.
coding-stage-passed = { $number }. { $name }, passed

## The verdict on the page. What the judge itself says is in judge.ftl.

coding-running = Running…
coding-stopped = Stopped.
# The headings of the two tests. $status is "passed", "failed" or "not judged".
coding-answers = Answers: { $status }.
# $status is as above.
coding-growth = Growth: { $status }.
coding-show-line = Show the line
coding-lesson = Step through the lesson on this input.
coding-all-passed = All six stages pass. You have written both algorithms of the paper: the diameter
    of a unicycle graph in linear time, and the best shortcut of a tree. Download your code to keep it.
# $cause is the browser's own message.
coding-engine-failed = The Python in your browser failed ({ $cause }). That is not your mistake.
    Download your code, and run: doat check answer.py
coding-no-worker = Python could not start in this page, so your code is not judged. The site that
    shows the page may forbid that, as Canvas does when its Content Security Policy is switched on.
    Open the course from another place. Or download your code, and run: doat check answer.py
coding-slow-load = Your file took too long to load, so it is not judged. Some imports are very slow
    in the browser. Download your code, and run: doat check answer.py
coding-slow-call = One call took too long, so your code is not judged. It may be waiting for
    something, or this device may be slow. Download your code, and run: doat check answer.py
# Under the plot of the growth. $shape names the inputs, as in "a bare cycle".
coding-plot = Steps on { $shape }, by size.
# The dashed line in that plot. $most is a number.
coding-plot-limit = the limit: { $most } times the first count
# A point of that plot, where the call was stopped after $steps steps.
coding-plot-over = over { $steps }
# The last line of `doat check`. $passed of $count tests.
coding-tests-passed = { $passed } of { $count } tests passed.
