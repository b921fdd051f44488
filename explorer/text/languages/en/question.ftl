### A visitor's own question about random instances: comparisons such as "survivors > 3".

## Its menus

question-own = Your own question
# The labels of one comparison's menus and of its button. $row counts the comparisons from 1.
question-quantity = Quantity { $row }
# $row counts the comparisons from 1.
question-sign = Comparison { $row }
# $row counts the comparisons from 1.
question-other-side = Number or quantity { $row }
# $row counts the comparisons from 1.
question-number = The number { $row }
question-a-number = the number
question-remove = Remove
question-where = where
question-and = and
question-add = Add a condition
question-small-first = Small sizes first
question-meanings = What these mean

## Its answer

# $found of the $tried instances meet it. With $is_none, $found is 0.
question-met = { $is_none ->
        [yes] None of the { NUMBER($tried) } instances that were tried meets the question. That is no
            proof that none does.
       *[no] { NUMBER($found) } of { NUMBER($tried) } meet the question.
    }
# While the search goes on. $found of the $tried instances meet it.
question-met-so-far = { NUMBER($found) } of { NUMBER($tried) } so far…

## Making an instance smaller

question-shrink = Make it smaller
question-shrinking = Merging vertices and lowering lengths…
# A lesson's title. The instance of $seed had $before vertices, and now has $after.
question-shrunk = Seed { $seed }, from { $before } vertices to { $after }
# Below that title, also after an edit. $question is a formula.
question-no-step = As shrunk, no single step makes this smaller and keeps { $question }.
# The name of a graph that was made from the one called $name.
question-shrunk-from = { $name }, shrunk
question-does-not-hold = The question does not hold for the given graph, so there is nothing to shrink.

## Mistakes in a question

# $given stands at character $place. $expected is one of the question-expects entries.
question-unexpected = At character { $place }, the question needs { $expected }, not { $given }.
# $place is just after the last character. $expected is one of the question-expects entries.
question-ends-early = The question ends too early: at character { $place }, it needs { $expected }.
question-expects-and = the word "and", or its end
# $signs lists them.
question-expects-sign = one of the signs { $signs }
question-expects-side = a quantity or a number
question-expects-quantity = a quantity
# $most is the limit.
question-too-long = A question has up to { $most } comparisons.
# $given is the visitor's word. $kind is tree or unicycle.
question-unknown = { $kind ->
        [tree] A tree
       *[unicycle] A unicycle graph
    } has no quantity { $given }.
# $name is that of a quantity.
question-near = Did you mean { $name }?
# $names lists them.
question-known = Its quantities are { $names }.
# $given is what a program passed.
question-not-text = A question is a function of the graph, or a text such as "survivors > 3", not { $given }.
