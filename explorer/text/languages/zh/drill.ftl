### 由模型翻译，未经母语者审校。
### 练习：由学生来做算法的每一步。每个练习有标题、规则（在图的上方）、每题的问题、提示、
### 每个答案的理由和结语。手机上，规则大约能放 120 个字，其他文字 85 个字。

## 所有练习

# 第一次答错之后。$hint 是下面的某条提示。
drill-hint = 提示：{ $hint }
# 接在答错的理由之后。
drill-try-again = 再试一次。
drill-go-on = 继续
drill-another = 再来一题
drill-stop = 停止
# 理由。$test 比较杆 $low 的高度与 $high 的屋顶，形如“3 < 9 − 4”。$under 表示在屋顶之下。
drill-roof = { $under ->
        [yes] { $low } 在 { $high } 的屋顶之下，因为 { $test }。
       *[no] { $low } 不在 { $high } 的屋顶之下，因为 { $test }。
    }

## 求树的高度

drill-weigh-title = 求树的高度
drill-weigh-lead = 每棵树折叠成一根杆。杆的高度是从树根到树中最远结点的距离。论文把这个高度称为权值。
drill-weigh-hint = 对每个叶子，把从根到它的各边长度加起来。经过的边较少的叶子，也可能更远。
# $root 是环上的结点。
drill-weigh-ask = 在 { $root } 的树中，点击离 { $root } 最远的结点。
# 学生选了 $vertex，它到 $root 的距离是 $depth。
drill-weigh-right = { $root } 到 { $vertex } 的距离是 { $depth }，这棵树中没有更远的结点。所以 { $root } 处的杆高 { $depth }。
# 学生选了 $vertex，它到 $root 的距离是 $depth。
drill-weigh-wrong = { $root } 到 { $vertex } 的距离只有 { $depth }。<way>带底色的路线</way>更长。
drill-weigh-end = 现在每棵树都变成了一根杆。

## 模拟栈

drill-stack-title = 模拟栈
drill-stack-lead = 若栈顶的杆在新杆的屋顶之下，栈顶出栈。若新杆在栈顶的屋顶之下，丢弃新杆。否则新杆入栈。每远离一个单位，屋顶下降 1；杆尖刚好碰到屋顶是安全的。
# 最后一级附加的规则。
drill-stack-lead-second = 第二次扫描时，位于断口之后不足半圈的杆各有一个额外的回合。
drill-stack-hint = 用较高的杆的高度减去距离。较矮的杆的高度比这个结果小吗？
# $new 是轮到的杆，$top 是栈顶。
drill-stack-ask = 新杆是 { $new }，栈顶是 { $top }。其中一根在另一根的屋顶之下吗？请选择操作。
# $bottom 是杆，$half 是环长的一半。
drill-stack-ask-lift = 现在是第二次扫描，半圈是 { $half }。栈底的杆是 { $bottom }。是取出它再进行一个回合，还是停止？
# 按钮：从栈底取出杆 $name，进行第二个回合。
drill-lift = 取出 { $name }
drill-stack-hint-lift = 这根杆已经有过第二个回合了吗？如果没有，把从断口到它的各边长度加起来。
# $offset 是从断口顺时针到 $pole 的距离，$half 是半圈。$lifts 表示要取出。
drill-stack-past-the-cut = { $pole } 在断口之后 { $offset } 处。{ $lifts ->
        [yes] 这小于 { $half }，所以 { $pole } 有第二个回合。
       *[no] 这不小于 { $half }，所以第二次扫描停止。
    }
# $pole 是栈底。
drill-stack-had-its-turn = { $pole } 已经有过第二个回合，所以第二次扫描停止。
drill-stack-end-first = 第一次扫描结束。栈中的杆构成了目前的天际线。
drill-stack-end-both = 两次扫描都结束了。栈中的杆就是幸存者。

## 标出幸存者

drill-survivors-title = 标出幸存者
drill-survivors-lead = 一根杆的杆尖只要不在其他杆的屋顶之下，它就幸存。刚好碰到屋顶不算在屋顶之下。每远离一个单位，屋顶下降 1，而且屋顶会伸过断口。
drill-survivors-hint = 从左到右逐根检查。对每根更高的杆，用它的高度减去距离。如果结果仍然更高，你检查的杆就被支配。
drill-survivors-ask-first = 点击从左数第一个幸存者。
# $before 是上一个找到的幸存者。
drill-survivors-ask-next = 点击 { $before } 右侧的下一个幸存者。
# $test 比较杆 $low 的高度与 $high 的屋顶，形如“7 ≥ 9 − 4”。
drill-survivors-right = 在 { $low } 处，其他杆中屋顶最高的是 { $high }。连这个屋顶也盖不住 { $low }，因为 { $test }。
# 学生选了 $pole。
drill-survivors-too-late = { $pole } 确实幸存，但你跳过了一个幸存者。图中画出了它的屋顶。
# $survivors 是杆的列表。
drill-survivors-end = 你找到了所有幸存者。{ $survivors } 的屋顶构成天际线。

## 找出最远点对

drill-farthest-title = 找出最远点对
drill-farthest-lead = 一段行程是从一根杆下来，沿环上较短的一侧走，再爬上另一根杆。要找从某个幸存者出发的最长行程，只需试两个搭档，它们分别在其对径点的两侧。
drill-farthest-hint = 走半圈。对这个点两侧最近的幸存者，分别把它的高度加上它到起点的距离。
# $start 是幸存者。
drill-farthest-ask = 哪个幸存者与 { $start } 之间的行程最长？请点击它。
# 学生选了 $partner。$sum 是该行程的算式。
drill-farthest-right = 到 { $partner } 的行程长为 { $sum }。其他幸存者的行程都不会更长。
# 学生选了 $partner。$sum 和 $longer 是算式。
drill-farthest-wrong = 到 { $partner } 的行程长为 { $sum }。但另一个幸存者能给出 { $longer }。
# $sum 是杆 $start 与 $end 之间行程的算式。
drill-farthest-end = { $start } 和 { $end } 是一个最远点对。它们的行程长为 { $sum }，没有更长的行程了。

## 选出关键点对

drill-critical-title = 选出关键点对
drill-critical-lead = 两棵子树之间的一条新边给出从一个根到另一个根的路线：下行，过新边，再上行。使这条路线最短的那条边，它的两端就是关键点对。
drill-critical-hint = 先看新边的长度。如果它的某一端在主链下方，再加上从这一端上行到主链的距离。
# $left 和 $right 是主链上的结点。
drill-critical-ask = 这些新边连接 { $left } 和 { $right } 的子树。点击使从 { $left } 到 { $right } 的路线最短的那条边。
# 学生选了 $edge。$sum 是下行 + 过边 + 上行。$least 表示它最短。
drill-critical-reason = 边 { $edge } 给出 { $sum }。{ $least ->
        [yes] 其他新边的路线都不会更短。
       *[no] 另有一条边的路线更短。
    }
drill-critical-end = 现在，每一对子树之间的所有新边都由一条捷径代表。

## 给一行剪枝

drill-prune-title = 给一行剪枝
drill-prune-lead = 若一条捷径的长度加上两个右端点之间的步行距离，不超过另一条的长度，前者就支配后者。若新捷径支配栈顶，栈顶出栈。若栈顶支配新捷径，丢弃新捷径。否则新捷径入栈。
drill-prune-hint = 用较短捷径的长度加上两个右端点之间的步行距离。较长的捷径是否不小于这个和？
# $new 和 $top 是两条捷径的右端点。
drill-prune-ask = 新捷径通往 { $new }，栈顶的捷径通往 { $top }。其中一条支配另一条吗？请选择操作。
# 理由。$end 和 $other 是两条捷径的右端点，$test 形如“9 ≥ 3 + 4”。$inside 表示在山谷里。
drill-prune-valley = { $inside ->
        [yes] { $end } 在 { $other } 的山谷里，因为 { $test }。
       *[no] { $end } 不在 { $other } 的山谷里，因为 { $test }。
    }
drill-prune-end = 这一行剪枝完毕。每个幸存者都位于自己山谷的谷底。

## 决定查找的方向。最后一级每轮探测一条捷径，其他各级探测两条。

drill-search-title = 决定查找的方向
drill-search-lead-one = 捷径的右端点右移时，下降型行程不会变长，上升型行程不会变短，水平型行程保持不变。所以更好的捷径只可能在最长行程能够变短的那一侧。
drill-search-lead-two = 论文探测候选区间正中的两条捷径。若两者的最长行程都是上升型，保留左半边；若都是下降型，保留右半边；其他情况下都停止。
# $last 是主链的最后一个结点。
drill-search-hint = 以 { $last } 为终点的行程是下降型。终点严格位于捷径两端之间的是上升型。终点更靠左的是水平型。
# 树的上方，位于加上捷径 $probe 后最长行程的长度之前。
drill-search-with = 加上 { $probe }
# 在第 $row 行加上捷径 $probe 后，$trip 最长。$tie 表示 $other_trip 与它并列。
drill-search-ask-one = 在第 { $row } 行探测 { $probe }。{ $tie ->
        [yes] 有两段行程并列最长：从 { $trip }，以及从 { $other_trip }。更好的捷径可能在哪一侧？
       *[no] 最长的行程是从 { $trip }。更好的捷径可能在哪一侧？
    }
drill-search-left = 左侧
drill-search-right = 右侧
drill-search-nowhere = 都不可能
# $trend 是最长行程的趋势。tie 表示下降型与上升型并列最长。
drill-search-reason-one = { $trend ->
        [rising] 这是上升型行程，换成右侧的任何捷径它都不会更短。更好的捷径只可能在左侧。
        [falling] 这是下降型行程，换成左侧的任何捷径它都不会更短。更好的捷径只可能在右侧。
        [tie] 下降型行程排除了左侧，上升型行程排除了右侧。所以这一行没有更好的捷径。
       *[level] 这是水平型行程，换成这一行的任何捷径它都一样长。所以没有更好的捷径。
    }
drill-search-end-one = 每一轮中，一次探测都足以排除至少一侧。
# 第 $row 行的两个探测点是 $left 和 $right，最长行程是 $left_trip 和 $right_trip。
drill-search-ask-two = 在第 { $row } 行，探测 { $left } 得到从 { $left_trip } 的行程，探测 { $right } 得到从 { $right_trip } 的行程。查找应保留哪一半？
drill-search-left-half = 左半边
drill-search-right-half = 右半边
# 两个探测点是 $left 和 $right，趋势为 $left_trend 和 $right_trend。$kept 是保留的一半。
drill-search-reason-two = { $left_trend ->
        [rising] { $left } 的行程是上升型，
        [falling] { $left } 的行程是下降型，
       *[level] { $left } 的行程是水平型，
    }{ $right_trend ->
        [rising] { $right } 的行程是上升型。
        [falling] { $right } 的行程是下降型。
       *[level] { $right } 的行程是水平型。
    }{ $kept ->
        [left] 所以再往右没有更好的捷径，保留左半边。
        [right] 所以再往左没有更好的捷径，保留右半边。
       *[neither] 所以没有捷径胜过两个探测点中较好的那个，查找停止。
    }
drill-search-end-two = 每一轮要么把候选区间减半，要么结束这一行的查找。
