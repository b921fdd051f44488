### 由模型翻译，未经母语者审校。
### 在随机实例图库中可以寻找的现象。每种有按钮上的简称、图库上方的含义，以及图下约 17 个字的一行说明。

finding-pops = 连续出栈
finding-pops-meaning = 在这些图中，都有一个回合让多个元素出栈。
# $pops 是出栈次数，至少为 2。
finding-pops-line = 一个回合连续出栈 { $pops } 次。

finding-second-scan = 第二次扫描起作用
finding-second-scan-meaning = 在这些图中，都有屋顶伸过断口，盖住了第一次扫描留下的杆。
# $poles 是杆数。
finding-second-scan-line = 第二次扫描去掉 { $poles } 根杆。

finding-inside = 在一棵树内部
finding-inside-meaning = 在这些图中，都有一段树内部的行程比任何两棵树之间的行程更长。
# $diameter 是该行程的长度。
finding-inside-line = 直径 { $diameter }，在一棵树内部。

finding-deep-search = 多轮查找
# $least 是轮数。
finding-deep-search-meaning = 在这些图中，都有某一行的二分查找至少需要 { $least } 轮。
# $rounds 是轮数，至少为 3。
finding-deep-search-line = 有一行需要 { $rounds } 轮。

finding-off-path = 端点不在主链上
finding-off-path-meaning = 在这些图中，每条最优新边都有端点不在最长链上。
# $best 是最小直径，$on_path 是两端都在最长链上时的最小直径。
finding-off-path-line = 直径 { $best }；限于主链则为 { $on_path }。

finding-no-gain = 捷径都无济于事
finding-no-gain-meaning = 在这些图中，任何新边都不能让直径变小。
