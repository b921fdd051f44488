### The top bar of the page.

bar-title = DOAT Explorer
# This language's name for itself, in the list of languages.
bar-own-language = English
# The name of the list of languages: under the pointer, and for screen readers.
bar-language = Language

## The three parts of the page. The first entry names the group, for screen readers.

bar-parts = Parts
bar-learn = Learn
bar-explore = Explore
bar-teach = Teach

## The tabs of Explore. All four must fit the width of a phone.

bar-tabs = What to do with the graph
bar-lesson = Lesson
bar-try = Try a shortcut
bar-edit = Draw
bar-instances = Random instances

## Three buttons, each with the hint that shows under the pointer.

bar-random-tree = Random tree
bar-random-tree-hint = Step through the search for the best shortcut on a random tree
bar-random-unicycle = Random unicycle graph
bar-random-unicycle-hint = Step through the search for the diameter of a random unicycle graph
bar-load = Open
bar-load-hint = Open a file with a graph of your own

## Copy link, and the note that it opens.

bar-copy-link = Copy link
bar-link = Link
bar-copied = The link is copied.
bar-copy-by-hand = Copy this link:
bar-too-large = This graph is too large for a link. Save it from the Export menu, and share that file.

## In place of a figure.

bar-no-server = The server does not answer.
