### The stack beside the picture, and the prediction about it, in both lessons.

stack-heading = Stack
# Stands for the middle of a stack that is too tall to show. $count entries are left out.
stack-more = { $count } more
stack-question = Push, pop or discard?
# A choice. $new is the pole or shortcut whose turn it is.
stack-push = Push { $new }
# A choice. $top is on top of the stack.
stack-pop = Pop { $top }
# A choice. $new is the pole or shortcut whose turn it is.
stack-discard = Discard { $new }
