### The legend under the tree lesson's picture. Each follows its symbol, and is a word or two.

legend-on-stack = on the stack
legend-dominated = dominated
legend-window = window
legend-in-doubt = still in doubt
legend-falling = falling trip
legend-rising = rising trip
legend-level = level trip
legend-pruned = pruned
legend-probed = probed
legend-best = best found
legend-tied = just as good
