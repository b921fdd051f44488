### 由模型翻译，未经母语者审校。
### 可以在图上测量的量。每个量有用于菜单和坐标轴的简称，以及一句说明。

quantity-n = 结点数
quantity-n-meaning = 图的结点数。
quantity-path = 最长链的结点数
quantity-path-meaning = 算法所取的最长链上的结点数。
quantity-longest-paths = 最长链的条数
quantity-longest-paths-meaning = 长度等于直径的路径的条数。
quantity-diameter = 直径
quantity-diameter-meaning = 不加新边时，最长行程的长度。
quantity-candidates = 候选数
quantity-candidates-meaning = 所有行中，有捷径的主链结点对的数目。
quantity-row-survivors = 幸存者数
quantity-row-survivors-meaning = 所有行中，栈保留下来的候选数。
quantity-pops = 出栈次数
quantity-pops-meaning = 出栈的元素总数。
quantity-pop-chain = 一个回合的最多出栈数
quantity-pop-chain-meaning = 单个回合让元素出栈的最多次数。
quantity-probes = 试探次数
quantity-probes-meaning = 所有行中，算出了直径的幸存者数。
quantity-row-probes = 一行的最多试探数
quantity-row-probes-meaning = 二分查找在一行中试探的最多次数。
quantity-rounds = 查找轮数
quantity-rounds-meaning = 所有行中，二分查找的总轮数。
quantity-sure-rounds = 一行的最多轮数
quantity-sure-rounds-meaning = 无论每次试探报告哪一段最长行程，某一行都需要的最多轮数。
quantity-best = 加最优边后的直径
quantity-best-meaning = 加一条新边所能得到的最小直径。
quantity-optimal-edges = 最优边数
quantity-optimal-edges-meaning = 使直径最小的新边的条数；若都无济于事则为 0。
quantity-at-path-end = 连到链端的最优边数
quantity-at-path-end-meaning = 连到某条最长链端点的最优边的条数。
quantity-on-path = 在最长链上的最优边数
quantity-on-path-meaning = 两端都在同一条最长链上的最优边的条数。
quantity-over-centre = 跨过中心的最优边数
quantity-over-centre-meaning = 两端之间的树上路径经过最长链中点的最优边的条数。
quantity-parallel = 与树边平行的最优边数
quantity-parallel-meaning = 与树中某条边平行的最优边的条数。
quantity-cycle = 环上的结点数
quantity-cycle-meaning = 位于环上的结点数。
quantity-across = 树间最长行程
quantity-across-meaning = 从一棵树到另一棵树的最长行程的长度。
quantity-survivors = 幸存者数
quantity-survivors-meaning = 不被其他杆支配的杆数。
quantity-second-scan = 第二次扫描去掉的杆数
quantity-second-scan-meaning = 第一次扫描留下、第二次扫描去掉的杆数。

# 跟在某些量的说明之后。$kind 是树或基环树。
quantity-ties = 它取决于算法如何处理并列，{ $kind ->
        [tree] 例如在两条最长链中取哪一条。
       *[unicycle] 即从哪里断开环、沿哪个方向扫描。
    }
