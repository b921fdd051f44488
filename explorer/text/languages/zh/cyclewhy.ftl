### 由模型翻译，未经母语者审校。
### 基环树演示中“为什么？”下的理由，每条都有标题。
### 图中没有例子可举时，改用以 -in-general 结尾的条目。

cyclewhy-pairs-title = 为什么不枚举所有点对？
# $vertices 是结点数，$pairs 是点对数。
cyclewhy-pairs = 图一大，这样做就很慢。这 { $vertices } 个结点已经有 { NUMBER($pairs) } 个点对；结点数翻倍，点对数就变成大约四倍。而这个图只有一个环，把结点遍历几遍就够了。

cyclewhy-cycle-title = 为什么从环入手？
cyclewhy-cycle = 在一棵树里，两个结点之间只有一条路径。从一棵树到另一棵树的行程只有一件事可选：沿环的哪个方向走。所以问题的难点在环上。

cyclewhy-weight-title = 为什么一棵树只需一个数？
cyclewhy-weight = 进入一棵树的行程都经过它的根，也就是它在环上的那个结点。从根出发，最长的路通往最深的结点，这与行程从哪里来无关。所以只需要这一个距离。

# $loser 是被支配的杆。
cyclewhy-drop-title = 为什么可以去掉 { $loser }？
# 环上只有两个结点，且 $winner 支配 $loser。
cyclewhy-drop-of-two = 这个环上只有 { $winner } 和 { $loser } 两根杆。所以杆之间只有一段行程，扫描之后我们仍会试它。
# $to_loser 和 $to_winner 是从杆 $third 出发的行程算式。$winner 比 $loser 高 $climb，两者相距 $walk。
cyclewhy-drop = 从任意第三根杆出发，比如 { $third }。到 { $loser } 的行程是 { $to_loser }，到 { $winner } 的行程是 { $to_winner }。不论从哪根第三根杆出发，到 { $winner } 的行程都更长：沿环至多少走 { $walk }，却要多爬 { $climb }。

cyclewhy-top-title = 为什么只看栈顶？
cyclewhy-top-in-general = 假设新屋顶盖住了栈中较深处的一根杆，那么它也盖住了中间的每一根杆。所以只要栈顶的杆没被新屋顶盖住，它下面的杆就都没被盖住。
# $top 和 $below 是栈顶的两根杆，高 $top_height 和 $below_height，相距 $distance。
cyclewhy-top = 栈中 { $below } 在 { $top } 下面。它们的高度 { $below_height } 和 { $top_height } 之差不超过距离 { $distance }。从右边伸来的屋顶，在 { $top } 处比在 { $below } 处高 { $distance }。所以它如果盖住 { $below }，就一定也盖住 { $top }。

cyclewhy-stack-title = 为什么用栈？
cyclewhy-stack = 栈中从左到右存放着目前幸存的杆。新屋顶先盖住离它最近的杆，而这些杆正好在栈顶。出栈的杆不会再回来，所以出栈次数不会超过入栈次数。

cyclewhy-half-title = 为什么半圈就够了？
# $half 是环长的一半，$last 是断口前的最后一根杆。
cyclewhy-half = 距离是沿较短的一侧量的。所以屋顶最远只伸到环长的一半，即 { $half }。断口前的最后一根杆是 { $last }，就连它的屋顶也伸不出断口之后的半圈。

cyclewhy-again-title = 为什么要第二次扫描？
cyclewhy-again-in-general = 断口只是我们选定的起点。最后几根杆与最前几根杆在环上是相邻的，而第一次扫描从未跨过断口比较它们。
# $inequality 形如“2 < 9 − 4”：$loser 的高度、$winner 的高度、两者的距离。
cyclewhy-again = { $loser } 还在栈中。可是跨过断口来看，因为 { $inequality }，{ $loser } 在 { $winner } 的屋顶之下。第一次扫描从未跨过断口比较这两根杆。

cyclewhy-exception-title = 去掉的杆还会有用吗？
# $total 是 $winner 与 $loser 之间行程的算式。后接下面两条之一。
cyclewhy-exception = 任何第三根杆到 { $winner } 的行程都比到 { $loser } 的长。可是从 { $winner } 到 { $loser } 的行程 { $total } 呢？
# $winner 是唯一的幸存者。
cyclewhy-exception-holds = 任何其他幸存者都会是 { $winner } 更好的搭档。但现在没有其他幸存者，所以这一次要用到去掉的杆。
# $total 是从 $winner 到另一个幸存者 $other 的行程算式。
cyclewhy-exception-fails = 任何其他幸存者都是 { $winner } 更好的搭档：到 { $other } 的行程是 { $total }。所以仅当只有一根杆幸存时，去掉的杆才有用。

cyclewhy-partners-title = 为什么只试两个搭档？
cyclewhy-partners-in-general = 把搭档换成下一个幸存者，距离会增加。高度可能减少，但减少的不会比距离增加的多，因为幸存者都不在屋顶之下。所以在越过对径点之前，行程不会变短。
# $to_near 和 $to_far 是从 $pole 到两个幸存者的行程算式。$far 比 $near 远 $gain。
cyclewhy-partners = 从 { $pole } 到 { $near } 的行程是 { $to_near }。换成 { $far }，距离增加 { $gain }。因为 { $far } 不在 { $near } 的屋顶之下，高度至多减少 { $gain }。所以行程不会变短：它是 { $to_far }。直到对径点都是如此。

cyclewhy-inside-title = 为什么要看树的内部？
cyclewhy-inside = 杆只记得树中最深的分支。但同一棵树的两个分支也能连成一段很长的行程，完全不经过环。一开始删叶子的时候，我们已经量过这些行程了。

cyclewhy-linear-title = 为什么时间是线性的？
# $comparisons 是比较次数，$poles 是杆数。
cyclewhy-linear = 两次扫描对 { $poles } 根杆共做了 { NUMBER($comparisons) } 次比较。每次比较要么让一根杆出栈，要么结束一个回合。每根杆至多出栈一次，至多有两个回合。扫描之后，对径点只绕环走一圈。
