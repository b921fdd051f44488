### The player of a lesson. Buttons have little room.

# For screen readers.
player-name = Lesson player
player-drawing = The graph at this step
player-handles = Handles
player-pseudocode = Pseudocode
player-step = Step
player-chapter = Chapter
player-speed = Speed
player-link = Link
player-legend = Legend
player-variants = What the picture shows
# Shown when the pointer rests on the formula under the sentence.
player-in-paper = The same in the paper's notation

## Buttons. A tip shows when the pointer rests on one, and names its key.

player-zoom-out = Zoom out
player-zoom-out-tip = Zoom out (−)
player-zoom-in = Zoom in
player-zoom-in-tip = Zoom in (+)
player-first = First step
player-first-tip = First step (Home)
player-back = Previous step
player-back-tip = Previous step (←)
player-play = Play
player-pause = Pause
player-play-tip = Play or pause (Space)
player-next = Next step
player-next-tip = Next step (→)
player-last = Last step
player-last-tip = Last step (End)
player-key-steps = Key steps
player-key-steps-tip = Skip the steps that repeat an idea
player-predict = Predict
player-predict-tip = Ask before each decision
player-code = Code
player-code-tip = Show the pseudocode
player-fold-all = Fold all
player-unfold-all = Unfold all
player-copy-link = Copy link
player-full-screen = Full screen
# Opens the menu of the controls that are seldom needed.
player-more = More
# Offered at the end of the tree's first row. It turns on Key steps.
player-skip-repeats = Skip the repeats
player-skip-repeats-notice = From now on, steps that only repeat an idea are skipped. To see them all, turn off Key steps.
# The tip of a button that $key also presses.
player-key-tip = Key { $key }
# Stands for the title of a later chapter, which could give a prediction away.
player-chapter-number = Chapter { $number }

## Reasons

player-why = Why?
player-close = Close
player-in-course = In the course

## Predictions

player-show-me = Show me
player-right = Right.
# $choice is the student's wrong answer.
player-wrong = The answer is not “{ $choice }”.
player-nothing-to-predict = This lesson has no decisions to predict.
# The values are counts of questions.
player-score = You got { $right } of { $answered } right.
# The values are counts of questions.
player-score-with-open = You got { $right } of { $answered } right, and left { $open } unanswered.

## Links

player-copied = The link to this step is copied.
player-copy-by-hand = Copy this link:
player-too-large = This graph is too large for a link. Save it as a file, and share that.
player-save = Save as a file

## The edges that are as good as the best one

player-best-edges = The best edges
# Between the two buttons. Both values are counts.
player-best-edge = Best edge { $number } of { $count }
player-previous-edge = Previous best edge
player-next-edge = Next best edge
# $edge reads "A–B", and is $length long.
player-other-edge = The new edge { $edge }, of length { $length }, is just as good. It also lowers the diameter to { $diameter }.
