### The sample graphs: each one's title, and the line below it in the page's header.

sample-first-tree = A first tree
sample-first-tree-about = Watch how the stack prunes each row of shortcuts, and how a binary search
    probes the rest.

sample-first-unicycle = A first unicycle graph
sample-first-unicycle-about = Watch for a push, a pop and a discard, and then for the sweep over the
    survivors.

sample-chain-of-pops = A chain of pops
sample-chain-of-pops-about = Watch one tall pole pop five other poles in a row.

sample-across-v1 = Domination across v1
sample-across-v1-about = A roof reaches across the cut, which the paper calls v1. Only the second
    scan sees it.

sample-one-survivor = One survivor
sample-one-survivor-about = One roof covers every other pole, so there is nothing to sweep.

sample-inside-one-tree = A diameter inside one tree
sample-inside-one-tree-about = The longest trip never touches the cycle, so only the last check
    finds it.

sample-long-search = A long binary search
sample-long-search-about = All shortcuts are equally long, so none is pruned. The best row takes
    four rounds to search.

sample-off-the-path = An end off the path
sample-off-the-path-about = The best new edge does not end on the path, but inside a subtree, where
    a short edge is on offer.

sample-no-shortcut-helps = No shortcut helps
sample-no-shortcut-helps-about = Three branches are equally long, and no single edge can shorten all
    three trips between them.

sample-european-capitals = European capitals
sample-european-capitals-about = Their minimum spanning tree takes a long way round. Press Map to
    see the best new edge.

# An error. $given is from an address, and $known lists the names that addresses use.
sample-unknown = There is no sample { $given }. The samples are { $known }.
