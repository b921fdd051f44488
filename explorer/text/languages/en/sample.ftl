### The sample graphs: each one's title, and the line below it in the page's header.

sample-first-tree = A first tree
sample-first-tree-about = Watch for: the stack thins out each row of shortcuts, and a binary search
    probes the rest.

sample-first-unicycle = A first unicycle graph
sample-first-unicycle-about = Watch for: a push, a pop and a discard, then a sweep over the
    survivors.

sample-chain-of-pops = A chain of pops
sample-chain-of-pops-about = Watch for: one tall pole pops five others in a row.

sample-across-v1 = Domination across v1
sample-across-v1-about = Watch for: a roof reaches across the cut, which the paper calls v1. The
    second scan sees it.

sample-one-survivor = One survivor
sample-one-survivor-about = Watch for: one roof covers every other pole, so there is nothing to
    sweep.

sample-inside-one-tree = A diameter inside one tree
sample-inside-one-tree-about = Watch for: the longest path never touches the cycle, and only the
    last check finds it.

sample-long-search = A long binary search
sample-long-search-about = Watch for: equal lengths prune nothing, so the winning row takes four
    rounds.

sample-off-the-path = An end off the path
sample-off-the-path-about = Watch for: the best shortcut ends inside a subtree, where its critical
    pair found a cheap edge.

sample-no-shortcut-helps = No shortcut helps
sample-no-shortcut-helps-about = Watch for: three branches are equally long, and no one edge can
    shorten all three trips.

sample-european-capitals = European capitals
sample-european-capitals-about = Watch for: their minimum spanning tree takes a long way round.
    Press Map to see the best link.

# An error. $given is from an address, and $known lists the names that addresses use.
sample-unknown = There is no sample { $given }. The samples are { $known }.
