### 由模型翻译，未经母语者审校。
### 树的演示中“为什么？”下的理由，标题都是问句。空行表示另起一段。

treewhy-every-edge-title = 为什么不枚举每条边？
# $pairs 是点对数。
treewhy-every-edge = 这棵树有 { NUMBER($pairs) } 个点对。每试一条新边，都要完整地算一次直径，这很慢。

    我们的查找对每条可能的边只看一次长度，而且只计算少数几个直径。

treewhy-path-title = 为什么从最长链入手？
treewhy-path = 只有这条链的两端变近，直径才可能变小。

    所以有用的边必须能让我们跳过主链的一段。一棵子树内部的边做不到这一点，新边必须连接两棵不同的子树。

treewhy-pole-title = 为什么一棵子树只需一个数？
treewhy-pole = 进入一棵子树的行程都经过它的根。从根出发，最长的行程会走到最深的结点。

    我们只关心最长的行程，所以一根同样高的杆就能代表整棵子树。

treewhy-critical-title = 为什么两棵子树之间只需考虑一条边？
# $left 和 $right 是子树的根。$sum 形如“2 + 5 + 1 = 8”。
treewhy-critical = 在 { $left } 和 { $right } 的子树之间任取一条边。行程要用它，就得从一个根下行，过这条边，再上行到另一个根。

    所以这条边相当于两个根之间的捷径，长度是三段之和。捷径变短绝不会让行程变长，所以和最小的最好。这里是 { $sum }。

treewhy-inside-title = 如果行程从这两棵子树内部出发呢？
treewhy-inside = 那它可能省下一段下行的路。但我们不必理会这样的行程。

    子树的高度不会超过从它的根走到主链任一端的距离，否则主链就不是最长链了。所以从主链那一端出发的行程不会比它短。

## 栈

# $loser 是被支配的捷径。
treewhy-may-go-title = 为什么可以不管 { $loser }？
# $direct 是 $loser 的长度。$detour 形如“4 + 3”：$winner 的长度加步行距离。
treewhy-may-go = 走 { $loser } 的行程要为它付出 { $direct }。假如改建 { $winner }，同一段行程可以走 { $winner } 再步行，代价是 { $detour }。

    这不比原来多。所以没有行程会变长，直径也不会变大。

treewhy-top-title = 为什么只看栈顶？
treewhy-top = 假设新山谷包含了栈中较深处的一个点，那么它也包含中间的每个点。所以只要栈顶的点不在其中，它下面的点就都不在其中。

    反过来也类似。在新端点处，栈中各山谷里最低的是栈顶的山谷。所以如果它不包含新点，其他山谷也不会包含。

treewhy-keep-title = 为什么保留这条捷径？
treewhy-keep = 到目前为止，要到达它的右端点，走它最省。栈中其他捷径即使加上步行，也没有这么省。

    栈中存放的是各山谷的谷底。从一个谷底到下一个，长度的变化小于两者之间的步行距离。查找要用的正是这个性质。

treewhy-prune-title = 为什么先剪枝再查找？
# 在第 $row 行，右端点从 $left 移到 $right 时，行程从 $before 变为 $after，方向反了。
# $trend 是它应有的趋势，$last 是主链的右端。
treewhy-prune = 剪枝不只是为了省时间。如果留着被支配的捷径，曲线的走向可能会反过来。

    看第 { $row } 行，把右端点从 { $left } 移到 { $right }。{ $trend ->
        [falling] 通往 { $last } 的最长行程本应下降，却<turn>从 { $before } 升到了 { $after }</turn>。
       *[rising] 进入环内的最长行程本应上升，却<turn>从 { $before } 降到了 { $after }</turn>。
    }于是一次探测就可能排除掉最优捷径所在的一侧。
# 这条理由的坐标图上方。$row 是行号。
treewhy-prune-chart = 不剪枝的第 { $row } 行

## 趋势

# $last 是主链的右端。
treewhy-falling-title = 为什么通往 { $last } 的行程会下降？
treewhy-rising-title = 为什么进入环内的行程会上升？
# 两问共用的回答，$rises 表示上升。$left 和 $right 是两个幸存者的端点，相距 $walk，
# 捷径长度为 $left_length 和 $right_length。$before 和 $after 是相应路线的长度。
treewhy-moving-the-end = { $rises ->
        [yes] 把捷径的右端点从 { $left } 移到 { $right }，这条路线就要多往回走 { $walk }。捷径的长度从 { $left_length } 变为 { $right_length }。两条捷径都是幸存者，所以长度的变化小于步行距离。

            因此路线变长，从 { $before } 变为 { $after }。此外，进入环内的杆也更多了。上升型行程可能不变，但绝不会变短。
       *[no] 把捷径的右端点从 { $left } 移到 { $right }，这条路线就少走 { $walk }。捷径的长度从 { $left_length } 变为 { $right_length }。两条捷径都是幸存者，所以长度的变化小于步行距离。

            因此路线变短，从 { $before } 变为 { $after }。下降型行程可能不变，但绝不会变长。
    }
# 若不走捷径时行程长为 $length，则接在上述理由之后。
treewhy-on-foot = 这里全程步行的代价是 { $length }，所以行程绝不会比这更长。

treewhy-level-title = 为什么捷径左侧的行程不变？
# $length 是行程的长度，$origin 是这一行的左端点。
treewhy-level = 这段行程长为 { $length }。它不会越过捷径的起点 { $origin }，所以不走捷径，捷径通往哪里也就与它无关。

## 查找

treewhy-letters-title = 这些希腊字母是什么意思？
# $shortcut 是捷径，$first 和 $last 是主链的两端。
treewhy-letters = 捷径 { $shortcut } 把主链分成三个区域。最长行程若从尾段出发，不妨从尾段的尽头出发，所以只需考虑五类行程。

    两类是下降型：α 从 { $first } 到 { $last }，γ 从某根杆到 { $last }。

    两类是上升型：β 从 { $first } 到环内的杆，δ 连接环内的两根杆。

    一类是水平型：λ 从 { $first } 到左尾段的杆。

treewhy-one-side-title = 一次探测怎么能排除整整一侧？
treewhy-one-side = 直径不小于任何一段行程。所以我们来看这次探测的最长行程。

    如果它是下降型，那么对左侧的每条捷径，它都不会更短。那些捷径都不可能更好，可以全部排除。

    如果它是上升型，右侧的每条捷径同理。如果它是水平型，两侧都是如此。

treewhy-curves-title = 完整的曲线是什么样的？
# 三个标记分别点亮相应的曲线。
treewhy-curves = 查找过程看不到这张图。一条曲线是各幸存者对应的最长<falling>下降型行程</falling>，另一条是最长<rising>上升型行程</rising>。

    直径 <delta>Δ</delta> 是所有行程中最长的，所以它沿着最高的曲线走：下降曲线在上时它下降，上升曲线在上以后它上升。一次探测告诉我们哪条曲线在上，也就告诉了我们该往哪边走。

treewhy-two-probes-title = 为什么论文要探测两次？
treewhy-two-probes = 一次探测就足以排除一侧。论文探测相邻的两条捷径，这有两个好处。

    如果一降一升，两侧就都被排除，查找可以立即停止。

    如果趋势相同，保留的那一半仍含有较好的探测点。所以这一行的最优捷径始终在候选区间里。

treewhy-probe-title = 探测怎样求出直径？
# $shortcut 是被探测的捷径。
treewhy-probe = 加上 { $shortcut } 后，树上恰有一个环。所以可以用基环树的算法，在线性时间内找出最长行程。

    看这段行程的两端，就知道它是下降型、上升型还是水平型。“进入”一次探测，就能观看这个算法。

treewhy-rows-title = 为什么每一行都要查找？
# $shortcuts 是这一行的捷径数，$probes 是探测次数。
treewhy-rows = 只有左端点固定时，行程的升降才这么简单。一行只有一个左端点，所以每一行都要单独查找。

    这并不费事。这一行有 { $shortcuts } 条捷径，只用了 { $probes } 次探测。

treewhy-work-title = 一共做了多少工作？
# $probes 是探测次数，$pairs 是点对数。
treewhy-work = 我们算了 { NUMBER($probes) } 次直径。枚举所有点对则要算 { NUMBER($pairs) } 次。

    n 个结点的树，行数小于 n。每行需要 O(log n) 次探测，每次探测用时 O(n)，总共是 O(n² log n)。

treewhy-ties-title = 别的边同样好，为什么选这一条？
treewhy-ties = 查找只需要一条最优的边，只有找到更好的捷径时才会替换。同样好的捷径也可能被剪掉，或者从未被探测。

    其他那些边是事后才找出来的，只是为了展示给你看。
