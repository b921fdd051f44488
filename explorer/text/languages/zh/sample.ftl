### 由模型翻译，未经母语者审校。
### 示例图的标题，以及页头中标题下的一行说明。

sample-first-tree = 第一棵树
sample-first-tree-about = 看栈怎样给每一行捷径剪枝，二分查找又怎样探测剩下的捷径。
sample-first-unicycle = 第一棵基环树
sample-first-unicycle-about = 留意入栈、出栈和丢弃，以及随后对幸存者的巡查。
sample-chain-of-pops = 连续出栈
sample-chain-of-pops-about = 看一根高杆怎样让五根杆接连出栈。
sample-across-v1 = 跨过 v1 的支配
sample-across-v1-about = 一个屋顶伸过了断口（论文中称为 v1）。只有第二次扫描能发现它。
sample-one-survivor = 唯一的幸存者
sample-one-survivor-about = 一个屋顶盖住了其余所有的杆，所以不需要巡查。
sample-inside-one-tree = 直径在一棵树内部
sample-inside-one-tree-about = 最长行程完全不经过环，所以只有最后一步检查能找到它。
sample-long-search = 漫长的二分查找
sample-long-search-about = 所有捷径一样长，所以一条也剪不掉。最优的那一行要查找四轮。
sample-off-the-path = 端点不在主链上
sample-off-the-path-about = 最优新边的端点不在主链上，而在一棵子树里，那里有一条很短的边可用。
sample-no-shortcut-helps = 捷径都无济于事
sample-no-shortcut-helps-about = 三个分支一样长，任何一条边都不能同时缩短它们之间的三段行程。
sample-european-capitals = 欧洲各国首都
sample-european-capitals-about = 它们的最小生成树绕了很远的路。点击“地图”查看最优新边。
# 错误信息。$given 来自地址，$known 是地址中可用的名字。
sample-unknown = 没有示例 { $given }。现有的示例是 { $known }。
