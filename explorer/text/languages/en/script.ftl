### What the questions of the course share.

# After a wrong answer. $hint is one or more whole sentences.
script-hint = Hint: { $hint }
script-show-solution = Show me
