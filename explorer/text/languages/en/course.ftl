### The frame around the course's pages. The pages themselves are Markdown.

## The bar below a page

course-back = ← Back
course-contents = Contents
course-close = Close
course-full-screen = Show the figure on the full screen
# On a phone.
course-next = Next →
# $title is that of the next page.
course-next-is = Next: { $title } →
# On the last of some side pages. $title is that of the page to which they belong.
course-return-to = Return to “{ $title }” →
# The same on a phone.
course-return = Return →
# Page $number of $count. $way is short, full or side, or none where a course has only one way.
course-position = { $way ->
        [short] Short way: { $number } / { $count }
        [full] Full way: { $number } / { $count }
        [side] Side page { $number } / { $count }
       *[none] { $number } / { $count }
    }
# Below that. $time is such as "20 min".
course-time-left = about { $time } left
# A button, while the page goes on below the screen.
course-more-below = More below ↓

## The ways through the course

# A heading in the contents. $way is short, full or side.
course-way = { $way ->
        [short] The short way
        [full] The full way
       *[side] Side pages
    }
# Beside a way or a side page. It has $count pages, and $time is such as "20 min".
course-way-size = { $count ->
        [1] about { $time }
       *[other] { $count } pages, about { $time }
    }
# Less than an hour, in $minutes.
course-minutes = { $minutes } min
# $hours whole hours, and $minutes more.
course-hours = { $minutes ->
        [0] { $hours } h
       *[other] { $hours } h { $minutes } min
    }
# On the first page of the full way. $size is such as "14 pages, about 20 min".
course-offer-short = New here? Take the short way first ({ $size }).
# These three end the short way.
course-choose = The short way ends here. What would you like to do next?
course-choose-own = Try your own graph
# $size is such as "60 pages, about 2 h".
course-choose-full = Take the full course ({ $size })
# At the foot of a page, before the links to its side pages.
course-side-pages = If you want more:

## Above a page

# After a link. $title is that of the page on which the link stood.
course-back-to = ← Back to “{ $title }”
# For a reader who returns. $title is that of the page that they saw last.
course-go-on = Go on where you stopped: “{ $title }” →
course-back-to-lesson = ← Back to the lesson
# $id is what the address says.
course-no-page = This course has no page “{ $id }”. Choose one under Contents.
# The address says $field=$value.
course-bad-field = The address says “{ $field }={ $value }”, and the course has no such thing.
# In a folder, which holds $most drills at each level. $seed is shown in place of the one that was asked for.
course-no-seed = This copy of the course has the seeds 1 to { $most }, and the app has all. Here is seed { $seed }.
course-goal-needs-app = This task needs the app, because the solver must run again after each drag. The command “doat” starts the app.
course-open-in-app = Open the task in the app.
# When the pointer rests on a link in a folder.
course-needs-app = This opens in the app, which the command “doat” starts.
course-lesson-needs-app = This needs the app, which the command “doat” starts.
course-no-scripts = Scripts cannot run here, so the figures are missing. This happens in the file preview of Canvas, for example.
    Download the file, and open it in your browser.
course-no-figure = The figure of this page is missing, because scripts cannot run here.
course-waiting = The figure is on its way…
# A button, where the figure has not come.
course-try-again = Try again

## In a page

course-proof = Proof
# Below step $number of a proof that has $count.
course-step = Step { $number } of { $count }
course-next-step = Next step
course-previous-step = Previous step
# In place of "Next step", while the figure waits for the reader's answer.
course-show-me = Show me
# In place of "Next step", after the last step.
course-close-proof = Close the proof
# Below a claim. $what is such as "Lemma 2".
course-in-paper = In the paper: { $what }
# When the pointer rests on that. $what is such as "Lemma 3".
course-counted-together = In the version that counts all statements together: { $what }
# $kind is definition, lemma or theorem.
course-statement = { $kind ->
        [definition] Definition
        [lemma] Lemma
       *[theorem] Theorem
    } { $number }
# The three columns of the index.
course-index-ours = Counted apart
course-index-theirs = Counted together
course-index-claim = In this course
# In the glossary, before the paper's term.
course-paper-calls-it = In the paper:
# The last page of a folder, with the teacher's own graphs.
course-further-lessons = Further lessons
# From a lesson's page in a folder.
course-to-course = To the course

## A figure

# These three are for screen readers.
course-figure = Figure
course-drawing = The picture
course-handles = Handles
course-back-to-tree = ← Back to the tree
course-right = Right.
course-wrong = Not quite.
course-goal-met = Goal met!
course-hint = Hint
# Before the hint of a goal.
course-hint-is = Hint:
course-model-answer = Model answer
course-another = Another one
course-copy-link = Copy link
course-link-copied = The link is copied.
course-levels = Level
# An item in the list of a drill's levels.
course-level = Level { $level }
# $right of $all tasks.
course-tally = Right at first try: { $right } of { $all }
