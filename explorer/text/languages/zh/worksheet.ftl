### 由模型翻译，未经母语者审校。
### 练习卷及其答案。每页必须放得下题目，所以文字越多，图就越小。

# 两个 PDF 文件的标题。
worksheet-file = 练习卷
worksheet-key-file = 答案
# 每页右上角。$variant 是卷号，$seed 是种子。
worksheet-heading = 第 { $variant } 套，种子 { $seed }
worksheet-name = 姓名：
# 在答案中代替姓名。
worksheet-key = 答案

## 第一页

worksheet-cycle-title = 基环树的直径
worksheet-weights-ask = 每棵树折叠成一根杆。杆的高度（也称权值）是从根到树中最远结点的距离。没有挂树的环上结点高度为 0。写出环上每个结点处的高度。
# 答案。$weights 是列表，形如“A 5、B 11”。
worksheet-weights-key = { $weights }。
worksheet-poles-ask = 画出各杆及其屋顶。每远离一个单位，屋顶下降 1，而且屋顶会伸过断口。杆尖只要不严格低于别的屋顶，这根杆就幸存。哪些杆幸存？
# 答案。$survivors 是名字列表。
worksheet-poles-key = 幸存者是 { $survivors }。
worksheet-moves-ask = 从 A 到 G 执行第一次扫描，并列出每步操作。只要栈顶的杆严格低于新杆的屋顶，就让它出栈。然后，若新杆严格低于栈顶的屋顶，就丢弃新杆，否则新杆入栈。
# 答案。$moves 是下面三条组成的列表。
worksheet-moves-key = { $moves }。
# 对杆 $name 的操作，用于答案及答案表。
worksheet-push = { $name } 入栈
# 对杆 $name 的操作，用于答案及答案表。
worksheet-pop = { $name } 出栈
# 对杆 $name 的操作，用于答案及答案表。
worksheet-discard = 丢弃 { $name }
worksheet-diameter-ask = 两棵树之间的行程是从一根杆下来，沿环上较短的一侧走，再爬上另一根杆。这样的行程最长是多少？一棵树内部的行程最长是多少，它是否更长？写出直径。
# 答案。$start 和 $end 是杆，$sum 是算式，$inside 和 $diameter 是长度。
worksheet-diameter-key = 两棵树之间的最长行程从 { $start } 到 { $end }：{ $sum }。一棵树内部的最长行程长为 { $inside }。所以直径是 { $diameter }。
# 答案表中的一格。$longer 表示树内部的行程更长。
worksheet-is-longer = { $longer ->
        [yes] 是
       *[no] 否
    }

## 第二页

worksheet-tree-title = 最优捷径
# $edges 是另一端点及长度的列表，形如“B 12、c 3”。
worksheet-shortcuts-ask = 新边都从 A 出发，另一端点及长度为：{ $edges }。对主链上的一个结点，先经一条新边进入它的子树，再上行到它，这样的最短路线就是通往它的捷径。写出每条捷径的长度。
# 答案。$shortcuts 是列表，形如“B 12、C 6”。
worksheet-shortcuts-key = { $shortcuts }。
worksheet-valleys-ask = 把每个长度画成一个点，并画出它的山谷。每远离一个单位，山谷的两侧上升 1。一条捷径的点只要不在别的山谷里或山谷边上，它就幸存。哪些捷径幸存？
# 答案。$survivors 是名字列表。
worksheet-valleys-key = 通往 { $survivors } 的捷径幸存。
# $shortcut 的右端点是 $probed，$last 是主链的最后一个结点。
worksheet-probe-ask = 加上捷径 { $shortcut }，长度见第 1 题。通往 { $last } 的最长行程有多长？两端都在 { $probed } 左侧的最长行程有多长？标出两者中较长的。捷径的端点沿幸存者右移时，前一个长度不增，后一个长度不减。那么更好的幸存者还可能在 { $probed } 的哪一侧？
# 答案。$to_last 和 $on_the_left 是这两个长度，较长者从 $start 到 $end，算式为 $sum。$side 是所在的一侧。
worksheet-probe-key = 通往 { $last }：{ $to_last }。{ $probed } 左侧：{ $on_the_left }。较长的行程连接 { $start } 和 { $end } 的杆尖：{ $sum }。{ $side ->
        [left] 所以更好的幸存者只可能在左侧。
       *[right] 所以更好的幸存者只可能在右侧。
    }
# 答案表中的一格。$side 是更好的幸存者可能在的一侧。
worksheet-side = { $side ->
        [left] 左
       *[right] 右
    }

## 错误

# $given 是所要的套数，$most 是上限。
worksheet-too-many = 套数必须在 1 到 { NUMBER($most) } 之间，不能是 { $given }。
# $given 是给出的种子。
worksheet-bad-seed = 种子必须是 0 到 2⁵³ − 1 之间的整数，不能是 { $given }。
# $title 是某一页的标题。
worksheet-too-long = “{ $title }”这一页的题目太长，一页放不下。请缩短文字。
worksheet-no-font = 已安装的字体都不能涵盖题目用到的全部字符，有些字会印成方框。请安装相应语言的字体。中文请安装 Noto Sans CJK。
