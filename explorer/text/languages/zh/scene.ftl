### 由模型翻译，未经母语者审校。
### 课程的插图：每幅图下方的句子，以及标签、手柄和按钮。
### 插图旁的正文在各章的文件中。$sum 是完整的算式，形如“4 + 7 + 2 = 13”。

## 标题。前十四条属于带编号的场景，与相应页面的标题相同。

scene-title-road = 你会修哪条路？
scene-title-poles = 一个环和环上的杆
scene-title-roofs = 屋顶之下
scene-title-stack = 用栈求天际线
scene-title-second-scan = 再走半圈
scene-title-partners = 两个搭档就够了
scene-title-critical = 回到选路问题
scene-title-valleys = 山谷：还是那个栈
scene-title-trends = 两种趋势
scene-title-search = 自己动手查找
scene-title-one-path = 用一条链代表整棵树
scene-title-five-trips = 五类行程
scene-title-steering = 决定查找的方向
scene-title-cost = 时间花在哪里
scene-title-stripping = 逐个叶子地折叠
scene-title-nested = 屋顶下的屋顶
scene-title-positions = 任意距离，一步算出
scene-title-two-trips = 线性时间求直径
scene-title-longest-path = 把最长链拉直
scene-title-row-stack = 用栈剪枝
scene-title-probe = 衡量一条捷径
scene-title-tails = 尾段内部的行程

## 新路与折叠

# $start 和 $end 是城镇。修路 $road 后最长行程为 $length，修路前为 $before。
scene-road = 修了 { $road } 这条路，<trip>最长行程</trip>是 { $length }，从 { $start } 到 { $end }。不修新路时是 { $before }。
scene-road-best = 没有比这更好的路了！
# 地图上方的标签。$length 是长度。
scene-longest-label = 最长行程：{ $length }
# $root 是环上的结点。
scene-no-tree = { $root } 上没有挂树，所以它的杆高度为 0。
# $root 是环上的结点，$farthest 是它的树中的结点，距离为 $height。
scene-fold = { $root } 处的树中，最远的结点是 { $farthest }。所以杆的高度是 { $height }。
# $start 和 $end 是杆的最远点对。
scene-folded = 最长行程从 { $start } 处的杆下来，沿环走，再爬上 { $end } 处的杆：{ $sum }。
scene-strip-start = 还没有删去叶子，所以所有的数都是 0。
# $branch 是算式：$parent 到 $leaf 的边，加上 $leaf 处已删去的最长分支。
scene-strip = 删去叶子 { $leaf }。它在 { $parent } 处的分支长为 { $branch }。
# 接上句。$sum 是新分支与先前某个分支之和。
scene-strip-inside = 它与先前最长的分支连成新的最长行程：{ $sum }。
scene-stripped = 现在只剩下环了。

## 屋顶与栈

# $pole 和 $rival 是杆。
scene-under-roof = { $pole } 的杆尖在 { $rival } 的屋顶之下，所以 { $pole } 被支配。
# $roof 是 $rival 的屋顶高度，形如“7 − 3 = 4”。$is_on 表示 $pole 的杆尖恰好在屋顶上。
scene-roof = 在 { $pole } 处，{ $rival } 的屋顶高度是 { $roof }。{ $is_on ->
        [yes] { $pole } 的杆尖恰好在屋顶上，所以 { $pole } 幸存。
       *[no] { $pole } 的杆尖高于屋顶，所以 { $pole } 幸存。
    }
# 接上句。$survivors 是杆的列表。
scene-survivors = 幸存者是 { $survivors }。
# 从杆 $start 到杆 $first 和 $second 的行程，算式为 $first_sum 和 $second_sum。
scene-two-trips = 从 { $start } 到 { $first } 的行程是 { $first_sum }，到 { $second } 的行程是 { $second_sum }。
# $pole 是幸存者，$partner 是被支配的杆。
scene-alone = { $pole } 是唯一的幸存者。它的最长行程通往 { $partner }：{ $sum }。
# 三根杆 $outer、$middle 和 $inner。$is_covered 表示 $outer 支配 $middle。
scene-nested = { $is_covered ->
        [yes] { $outer } 支配 { $middle }，{ $middle } 支配 { $inner }。所以 { $outer } 也支配 { $inner }。
       *[no] { $outer } 不支配 { $middle }。所以 { $middle } 保留，并且仍然支配 { $inner }。
    }
# $start 和 $end 是杆，距离为 $distance。$clockwise 和 $other_way 形如“8 − 2 = 6”。
scene-positions = 从 { $start } 到 { $end }，顺时针走是 { $clockwise }，反方向走是 { $other_way }。所以距离是 { $distance }。
# $new 是轮到的杆或捷径。
scene-push = { $new } 入栈。
# $popped 是出栈的杆或捷径的列表。
scene-pop = { $new } 支配 { $popped }，所以 { $popped } 出栈。然后 { $new } 入栈。
# $new 是轮到的杆，$top 是栈顶的杆。
scene-discard = { $new } 在 { $top } 的屋顶之下，所以丢弃 { $new }。
# $poles 是两根杆，$rival 支配它们。
scene-missed = 第一次扫描之后，{ $poles } 还在栈中。可是它们在 { $rival } 的屋顶之下。
# 后接说明杆 $pole 结果的句子。
scene-second-turn = { $pole } 进行第二个回合。
# $half 是环长的一半。
scene-scans-done = 两次扫描都结束了。即使是最后一根杆的屋顶，也至多伸出半圈，这里是 { $half }。
# 长为 $half 的一段下方的标签。
scene-reach-label = 最远伸到：{ $half }
# 指针所在的幸存者下方的标签。
scene-pointer-label = 指针
# $start、$pointer 和 $before 是幸存者，$steps 是步数。
scene-pointer = 指针停在 { $pointer }，所以 { $start } 要试 { $pointer } 和 { $before }。到目前为止，指针一共走了 { $steps } 步。
# $across、$inside 和 $diameter 是长度。
scene-two-cases = 最远点对给出 { $across }，一棵树内部的最长行程是 { $inside }。所以直径是 { $diameter }。

## 一条链

# $start、$farthest 和 $other_end 是结点，$length 和 $diameter 是距离。
scene-two-searches = 离 { $start } 最远的结点是 { $farthest }，距离为 { $length }。离 { $farthest } 最远的是 { $other_end }，距离为 { $diameter }。
# 杆 $pole 高 $height。$end 是主链的一端，$room 是到它的距离。
scene-swing = { $pole } 处的杆高 { $height }，而到 { $end } 的距离是 { $room }。所以这根杆伸不过 { $end }。
# $edge 是新边，$diameter 是直径。
scene-useless-edge = 边 { $edge } 在一棵子树内部。直径仍是 { $diameter }。
# $with_edge 和 $with_shortcut 是加上边 $edge 或捷径 $shortcut 后的直径。
scene-stand-in = 边 { $edge } 变成捷径 { $shortcut }，长为 { $sum }。加这条边，直径是 { $with_edge }；加这条捷径，直径是 { $with_shortcut }。
# $start 和 $end 是结点，$length 是长度。
scene-trip = 从 { $start } 到 { $end } 的行程长为 { $length }。
# 按钮上的文字。
scene-case = 情形 { $number }
# $edge 是新边，$diameter 是直径。
scene-legs = 对于 { $edge }，三段路是 { $sum }。直径是 { $diameter }。
scene-critical = 这就是关键点对。
# 行以左端点 $left_end 命名。$lengths 和 $shortcuts 是个数。<strip> 点亮表中的一部分。
scene-row-reads = { $left_end } 这一行查询了 <strip>{ $lengths } 个长度</strip>，得到 { $shortcuts } 条捷径。
# 接上句。$probes 是探测次数。
scene-row-probes = 它的查找做了 { $probes } 次探测。

## 山谷

# $shortcut 和 $rival 是同一行的捷径，$length 是前者的长度。
scene-two-ways = { $shortcut } 的代价是 { $length }。走 { $rival } 再步行的代价是 { $sum }。
# 代替上句，把算式留给读者。
scene-detour-is-cheaper = { $shortcut } 的代价是 { $length }。走 { $rival } 再步行的代价更小。
# 接上面两句之一。
scene-shortcut-dominated = 所以 { $shortcut } 被支配。
# 接同一句。
scene-shortcut-survives = 所以 { $shortcut } 不被支配。
# 接同一句。$beaten 是捷径的列表。
scene-shortcut-dominates = 现在 { $shortcut } 很短，反而支配了 { $beaten }。
# $new 是轮到的捷径，$top 是栈顶的捷径。
scene-row-discard = { $new } 在 { $top } 的山谷里，所以丢弃 { $new }。

## 五类行程

# $letter 是 α、β、γ、δ 或 λ。行程从 $start 到 $end，长为 $length。
scene-kind = { $letter } 类的最长行程从 { $start } 到 { $end }，长为 { $length }。
# $letter 是希腊字母，$length 是加上 $shortcut 后它的长度。
scene-before-moves = 用 { $shortcut } 时，{ $letter } 是 { $length }。下一次移动之后，它会是多少？
# $step 和 $change 是长度，$grows 表示捷径变长。
scene-step = { $grows ->
        [yes] 端点移动了 { $step }，捷径变长了 { $change }。
       *[no] 端点移动了 { $step }，捷径变短了 { $change }。
    }
# 接上句。$before 和 $after 是相邻的幸存者，$old 和 $new 是长度。
scene-move = 移动前用 { $before }，{ $letter } 是 { $old }。移动后用 { $after }，它是 { $new }。
# 这两段行程的标签。
scene-before-label = 移动前
scene-after-label = 移动后
# 坐标图上方。$letter 是希腊字母。
scene-kind-caption = 各右端点对应的 { $letter }
# 每种趋势 $trend 一句，$length 是长度。
scene-longest-of-trend = { $trend ->
        [falling] 最长的下降型行程是 { $length }。
       *[rising] 最长的上升型行程是 { $length }。
    }
# 接上句。$diameter 是直径。
scene-so-delta = 所以 Δ = { $diameter }。
# $found 和 $best 是捷径，直径分别为 $diameter 和 $least。
scene-misled = 不剪枝时，查找停在 { $found }，Δ = { $diameter }。它错过了 Δ = { $least } 的 { $best }。
# 曲线上方。$pruned 表示已剪枝。
scene-trends-caption = { $pruned ->
        [yes] 各幸存者对应的最长行程
       *[no] 每条捷径对应的最长行程
    }
# $start、$end 和 $right_end 是环上的杆，最后一个是捷径的右端点。$falls 表示下降型。
scene-probe-pair = 最远点对是 { $start } 和 { $end }：{ $sum }。{ $falls ->
        [yes] 它含有右端点 { $right_end }，所以行程是下降型。
       *[no] 它不含右端点 { $right_end }，所以行程是上升型。
    }
# 一次探测的三段行程的长度，以及其中的最大值。
scene-tails = 加上 { $shortcut } 后，环上的最远点对给出从 { $start } 到 { $end } 的行程：{ $pair }。左尾段中最长的行程长为 { $left }，右尾段中最长的行程长为 { $right }。所以 Δ 是 { $diameter }。

## 查找

# $trend 是加上 $shortcut 后最长行程的趋势，$diameter 是直径。
scene-one-probe = 加上 { $shortcut }，Δ = { $diameter }。{ $trend ->
        [falling] 最长行程是下降型，所以左侧没有更好的。
        [rising] 最长行程是上升型，所以右侧没有更好的。
        [tie] 下降型和上升型行程并列最长，所以两侧都没有更好的。
       *[level] 最长行程是水平型，所以两侧都没有更好的。
    }
# $left 和 $right 是相邻的幸存者，$trend 是它们的趋势。
scene-two-probes = { $trend ->
        [falling] { $left } 和 { $right } 都是下降型。保留 { $right } 及其右侧。
        [rising] { $left } 和 { $right } 都是上升型。保留 { $left } 及其左侧。
       *[crossing] { $left } 是下降型，{ $right } 是上升型。取两者中较好的，然后停止。
    }
# 第一次探测之前。$count 是捷径数。
scene-window = 候选区间里有 { $count } 条捷径。选一条来探测。
# $probes 是探测次数，$best 是最优捷径，$diameter 是直径。
scene-searched = 探测 { $probes } 次后，候选区间空了。最优捷径是 { $best }，Δ = { $diameter }。
# $found 是捷径，直径为 $diameter。$is_best 表示这一行最好。
scene-row-best = 这一行最优的是 { $found }，Δ = { $diameter }。{ $is_best ->
        [yes] 其他行都不比它好。
       *[no] 另有一行比它好。
    }
# 接上句。$pairs 是可能的边数，$probes 是探测次数。
scene-work = 可能的边有 { $pairs } 条，而所有行加起来只探测了 { $probes } 次。

## 按钮

scene-again = 重新开始
scene-strip-next = 删去一个叶子
scene-switch-second-scan = 第二次扫描
scene-switch-pruning = 剪枝

## 图形旁的窄栏

scene-side-so-far = 到目前为止
scene-side-positions = 位置
scene-side-new-edges = 新边
scene-side-lap = 一圈
scene-side-turns = 回合
scene-side-pushes = 入栈
scene-side-pops = 出栈
scene-side-lengths = 查询长度
scene-side-probes = 探测
# 标题。$start 是杆。
scene-side-trips = 从 { $start } 出发的行程
# 该标题下的一行。$end 是杆。
scene-side-to = 到 { $end }
# 五类行程上方的标题。$shortcut 是捷径。
scene-side-with = 加上 { $shortcut }

## 供读屏软件使用：手柄移动的是什么，现在在哪里

scene-handle-road-end = 路的一端
scene-handle-other-end = 路的另一端
scene-handle-fold = 要折叠的树
# $pole 是名字。
scene-handle-height = { $pole } 的高度
scene-handle-start = 行程的起点
scene-handle-trip-end = 行程的终点
scene-handle-second-pole = 第二根杆
scene-handle-turn = 轮到的杆
scene-handle-second-scan = 第二次扫描走多远
scene-handle-swing = 要放倒的杆
scene-handle-edge-end = 新边的端点
scene-handle-left-end = 左端点
scene-handle-right-end = 右端点
# $shortcut 形如“A–D”。
scene-handle-length = { $shortcut } 的长度
scene-handle-probe = 探测点
scene-handle-probes = 两个探测点中靠左的一个
scene-stop-folded = 所有树都已折叠
# $height 是杆的高度。
scene-stop-height = 高度 { $height }
# $length 是捷径的长度。
scene-stop-length = 长度 { $length }
scene-stop-no-second-scan = 不做第二次扫描
scene-stop-half-a-lap = 半圈
# $pole 是名字，$leftward 表示向左。
scene-stop-swing = { $leftward ->
        [yes] { $pole } 向左倒
       *[no] { $pole } 向右倒
    }
