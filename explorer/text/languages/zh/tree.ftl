### 由模型翻译，未经母语者审校。
### 树的演示的各步。每步应能放进三行，约 120 个字。
### 捷径用两个端点命名，如 G–F。行从 1 起编号。

## 章节

tree-chapter-path = 最长链
# $origin 是第 $row 行捷径的左端点。
tree-chapter-row = 第 { $row } 行：从 { $origin } 出发
# $first 和 $last 是行号，共 $count 行。
tree-chapter-brief = { $count ->
        [1] 第 { $last } 行概要
       *[other] 第 { $first }–{ $last } 行概要
    }
tree-chapter-result = 最优的边

## 最长链

# $count 是结点数。
tree-opening = 这棵树有 { $count } 个结点。它的<b>直径</b>是两个结点之间最长行程的长度。我们可以加一条新边。加哪条边能让直径尽可能小？
# $first 和 $last 是主链的两端，$diameter 是直径。
tree-path = 先找一条<path>最长链</path>作为主链。它从 { $first } 到 { $last }，所以直径是 { $diameter }。主链按比例画出，树的其余部分挂在它下面，形成一棵棵<b>子树</b>。
# <ways> 点亮通往各子树最深结点的路。
tree-heights = 接着从主链上的根量起，看<ways>每棵子树能伸多远</ways>。这就是它的<b>高度</b>。从现在起，子树可以画成一根同样高的<b>杆</b>。

## 一行中的捷径

# $origin 是第 $row 行捷径的左端点。<cells> 点亮表中的这一行。
tree-row = <cells>表的第 { $row } 行</cells>考虑从 { $origin } 的子树连到它右侧各子树的新边。对其中每棵子树，只有一条边值得考虑。它的两端称为<edges>关键点对</edges>，它给出从根到根的最短路线。
# $left 和 $right 在主链上，$edge 连接它们的子树，相当于捷径 $shortcut。$sum 形如“2 + 5 + 1 = 8”。
tree-critical-pair = { $left } 和 { $right } 的子树之间，关键点对是 { $edge }。路线先下行，过这条边，再上行：{ $sum }。所以这条边相当于一条这么长的<b>捷径</b> { $shortcut }。
# 第 $row 行有 $count 条捷径，$end 是其中最短者的右端点。
tree-valleys = 第 { $row } 行有 { $count } 条捷径，长度画在各自右端点的下方。{ $end } 处的<valley>山谷</valley>表示先走这条捷径再步行的代价。如果一条捷径的点落在别的山谷里或山谷边上，它就<b>被支配</b>。我们要通过<b>剪枝</b>去掉这些捷径。

## 栈。$new 和 $top 是新捷径和栈顶捷径的右端点，$new_length 和 $top_length 是它们的长度。

tree-first-push = 栈是空的，所以通往 { $new } 的捷径入栈。
# $distance 是两个端点之间的步行距离。
tree-compare = 下一条捷径通往 { $new }，长为 { $new_length }。栈顶的捷径通往 { $top }，长为 { $top_length }。两个端点之间的步行距离是 { $distance }。
# $distance 是两个端点之间的步行距离。
tree-push = 长度 { $new_length } 与 { $top_length } 之差小于步行距离 { $distance }。所以两个点都不在对方的山谷里，通往 { $new } 的捷径入栈。
# $inequality 形如“9 ≥ 4 + 3”：$loser 的长度、$winner 的长度、步行距离。$popped 表示 $loser 是栈顶。
tree-dominated = 因为 { $inequality }，{ $loser } 的点在 { $winner } 的山谷里。所以通往 { $loser } 的捷径被支配，{ $popped ->
        [yes] 我们让它出栈。
       *[no] 我们丢弃它。
    }

## 查找。$trend 是探测所得最长行程的趋势：下降、上升或水平。$diameter 是加上捷径 $shortcut 后的直径。

tree-lone-survivor = 只有 { $shortcut } 幸存，所以不必查找。加上这条捷径后，直径是 { $diameter }。
# $ends 是各幸存者的右端点，$last 是主链的右端。
tree-survivors = 通往 { $ends } 的捷径幸存，它们构成待查找的<window>候选区间</window>。我们还不知道任何一个直径。但随着右端点右移，终点是 { $last } 的行程会<falling>下降</falling>，终点在环内的行程会<rising>上升</rising>。
# <window> 点亮仍可能最优的幸存者。
tree-round = 我们<b>探测</b><window>候选区间</window>正中的两条捷径，也就是算出它们的直径。
# 每次探测一句。指向 <trip> 会画出最长行程。
tree-probe = 加上 { $shortcut }，直径是 { $diameter }，{ $trend ->
        [falling] 最长的是<trip>下降型行程</trip>。
        [rising] 最长的是<trip>上升型行程</trip>。
       *[level] 最长的是<trip>水平型行程</trip>。
    }
tree-question = 保留哪一半？
tree-keep-left = 左半边
tree-keep-right = 右半边
tree-stop = 都不要：停止
# 两次探测的趋势相同。$shortcut 是较好的一条，$end 是它的右端点。
tree-halving = { $trend ->
        [falling] 加上 { $shortcut } 后，最长的是<trip>下降型行程</trip>。所以对 { $end } 左侧的每个端点，这段行程都不会更短。那些捷径的<shadow>直径都不小于 { $diameter }</shadow>，所以保留右半边。
       *[rising] 加上 { $shortcut } 后，最长的是<trip>上升型行程</trip>。所以对 { $end } 右侧的每个端点，这段行程都不会更短。那些捷径的<shadow>直径都不小于 { $diameter }</shadow>，所以保留左半边。
    }
# 一降一升时，每次探测一句。$end 是其右端点。
tree-bound = { $trend ->
        [falling] 下降型行程说明，{ $end } 左侧各端点的直径都<shadow>不小于 { $diameter }</shadow>。
       *[rising] 上升型行程说明，{ $end } 右侧各端点的直径都<shadow>不小于 { $diameter }</shadow>。
    }
# 接在上面两句之后。$shortcut 是两者中不较差的一条。
tree-crossing = 两侧都被排除了，所以停止，选 { $shortcut }。
# 加上 $shortcut 后，最长的是水平型行程。
tree-floor = 水平型行程不走捷径，所以这一行的任何捷径都不能让直径小于 { $diameter }。捷径 { $shortcut } 恰好达到这个值，所以停止，选它。
# 五类行程的上方。
tree-five-trips = 加上 { $shortcut } 后的行程
# 完整曲线的上方。$origin 是这一行的左端点。
tree-curves = 从 { $origin } 出发的各幸存者对应的最长行程

## 一行结束

# 第 $row 行有 $count 条捷径，$survivors 条幸存，探测了 $probed 条。
tree-brief = <cells>第 { $row } 行</cells>有 { $count } 条捷径。剪枝后剩 { $survivors } 条，我们探测了 { $probed } 条。
tree-show-row = 完整展示这一行
# $origin 是这一行的左端点。
tree-empty-row = 从 { $origin } 的子树连到右侧子树的边全都被禁止，所以这一行没有捷径。
# $diameter 是加上 $shortcut 后的直径。
tree-row-best = 这一行的最优捷径是 { $shortcut }，直径为 { $diameter }。
# $record 是不加捷径时的直径。$improves 表示有改进。
tree-against-tree = { $improves ->
        [yes] 这比树原来的 { $record } 小，所以它是目前最优的。
       *[no] 这并不比树原来的 { $record } 小。
    }
# $record 是目前最小的直径，来自第 $row 行。$improves 表示有改进。
tree-against-row = { $improves ->
        [yes] 这比第 { $row } 行的 { $record } 小，所以它是目前最优的。
       *[no] 这并不比第 { $row } 行的 { $record } 小。
    }
tree-curves-shown = 图中现在画出了完整的曲线，而查找过程是看不到它们的。

## 答案

# $diameter 是树的直径。
tree-no-gain = 没有哪一行的直径小于 { $diameter }，所以任何新边都无济于事。不论加哪条边，总有两个结点仍相距这么远。
# $edge 是捷径 $shortcut 所代表的真实的边，直径为 $diameter。
tree-winner = 所有行中最优的捷径是 { $shortcut }，直径为 { $diameter }。现在把子树重新展开。这条捷径代表一条真实的边，即它的关键点对 { $edge }。
# 新边 $edge 长 $length。$before 和 $after 是直径，$start 和 $end 是结点。
tree-result = 长为 { $length } 的新边 { $edge } 把直径从 { $before } 降到了 { $after }。现在<trip>最长行程</trip>从 { $start } 到 { $end }。
# 另有 $count 条边给出同样的直径，$edges 列出前几条。
tree-ties = { $count ->
        [0] 其他边都没有这么好。
       *[other] 另有 { NUMBER($count) } 条边同样好：{ $edges }。
    }
# $probes 和 $pairs 是次数，$share 是省下的百分比。
tree-work-saved = 我们算了 { NUMBER($probes) } 次直径，而枚举所有点对要算 { NUMBER($pairs) } 次{ $share ->
        [0] 。
       *[other] ，省下了 { $share }%。
    }
# 开关的两个位置：加新边之前和之后的最长行程。
tree-before = 加边前
tree-after = 加边后
# 按钮：打开加了新边的树的演示。
tree-step-into-result = 进入这个图
