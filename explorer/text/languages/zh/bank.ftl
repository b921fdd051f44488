### 由模型翻译，未经母语者审校。
### Canvas 测验。每道题有标题、题干和作答后显示的反馈。

# 测验的名称。$seed 是种子。
bank-title = 直径与捷径，种子 { $seed }
# 教师列表中的题名。$title 是下面的某个标题，$variant 是卷号。
bank-question-title = { $title }，第 { $variant } 套

## 环上的题

# 图片的替代文字。$edges 是列表，形如“A–B 4、B–C 3”。
bank-cycle-picture = 一个经过结点 A 到 G 的环，环上挂着树。各边及其长度为：{ $edges }。
# $weights 是列表，形如“A 5、B 11”。
bank-weights = 各杆的高度为 { $weights }。
bank-poles-title = 环上的幸存者
bank-poles-ask = 每棵树折叠成一根杆。杆的高度（也称权值）是从根到树中最远结点的距离。没有挂树的环上结点高度为 0。如果另一根杆比某根杆高出的部分大于两者的距离，后者就被支配。不被支配的杆是幸存者。幸存者的高度之和是多少？
# $survivors 是名字列表，$sum 形如“10 + 8 + 9 = 27”。
bank-poles-feedback = 幸存者是 { $survivors }。它们的高度之和为 { $sum }。
bank-diameter-title = 基环树的直径
bank-diameter-ask = 图的直径是两个结点之间距离的最大值。这个图的直径是多少？
# $start 和 $end 是杆，$sum 是算式，$inside 和 $diameter 是长度。
bank-diameter-feedback = 两棵树之间的最长行程连接 { $start } 和 { $end } 的杆尖：{ $sum }。一棵树内部的最长行程长为 { $inside }。所以直径是 { $diameter }。

## 树上的题

# 图片的替代文字。$edges 是列表，形如“A–B 4、B–C 3”。
bank-tree-picture = 一条经过结点 A 到 G 的链，下方挂着叶子。各边及其长度为：{ $edges }。
bank-shortcuts-title = 幸存的捷径
# $edges 是另一端点及长度的列表，形如“B 12、c 3”。
bank-shortcuts-ask = 新边都从 A 出发，另一端点及长度为：{ $edges }。对 B 到 G 中的每个结点，先经一条新边进入它的子树，再上行到它，这样的最短路线就是通往它的捷径。如果一条捷径的长度加上两个右端点之间的步行距离，不超过另一条捷径的长度，就说前者支配后者。不被支配的捷径是幸存者。幸存者的长度之和是多少？
# $shortcuts 形如“B 12、C 6”，$survivors 是名字列表，$sum 形如“3 + 5 = 8”。
bank-shortcuts-feedback = 各捷径的长度为 { $shortcuts }。通往 { $survivors } 的捷径幸存，长度之和为 { $sum }。
bank-best-title = 最优捷径
# $edges 是另一端点及长度的列表，形如“B 12、c 3”。
bank-best-ask = 新边都从 A 出发，另一端点及长度为：{ $edges }。你可以把其中一条加到树上。能得到的最小直径是多少？
# $survivors 是名字列表。新边 $edge 得到最小直径 $diameter。
bank-best-feedback = 通往 { $survivors } 的捷径幸存，所以只需探测它们。加上边 { $edge } 后，直径为 { $diameter }。其他边都得不到更小的直径。
