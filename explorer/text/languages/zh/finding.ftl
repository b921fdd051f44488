### 由模型翻译，未经母语者审校。
### 关于随机实例的现成问题。每个有按钮上的简称，以及图库上方的含义。

finding-pops = 连续出栈
finding-pops-meaning = 在这些图中，都有一个回合让多个元素出栈。

finding-second-scan = 第二次扫描起作用
finding-second-scan-meaning = 在这些图中，都有屋顶伸过断口，盖住了第一次扫描留下的杆。

finding-inside = 在一棵树内部
finding-inside-meaning = 在这些图中，都有一段树内部的行程比任何两棵树之间的行程更长。

finding-deep-search = 多轮查找
finding-deep-search-meaning = 在这些图中，都有某一行的二分查找至少需要 3 轮。

finding-off-path = 端点不在主链上
finding-off-path-meaning = 在这些图中，每条最优新边都有端点不在最长链上。

finding-no-gain = 捷径都无济于事
finding-no-gain-meaning = 在这些图中，任何新边都不能让直径变小。
