### 由模型翻译，未经母语者审校。
### 每个场景的问题。问题之后是选项，其中恰有一个正确。
### 答对后显示“…-why”。答错后显示“…-hint”，它不透露答案。
### 同一问题的选项应长短相近，以免泄露答案。

ask-road = 原来 Ash 和 Glen 相距最远。为什么连接它们的路不是最好的？
ask-road-useless = 它太长，缩短不了任何行程
ask-road-useless-hint = 这条路确实有用：Ash 和 Glen 现在很近了。可是现在最长的行程在哪里？
ask-road-others = 相距最远的会变成别的城镇
# $road 形如“Bay–Glen”。
ask-road-others-why = 最好的路 { $road } 也照顾到了那些城镇。所以要评价一条路，必须找出剩下的最长行程。
ask-road-shortest = 最短的新路总是最好的选择
ask-road-shortest-hint = 这条路很短，可是最长的行程根本不走它。

ask-poles = 为什么一根杆可以代表一整棵树？
ask-poles-root = 进入这棵树的行程都经过根
ask-poles-root-why = 到了根以后，最长的行程会继续走到最远的结点。只有不离开一棵树的行程需要另行检查。
ask-poles-never = 最长的行程从不进入任何树
# $farthest 是最高的杆的杆尖所代表的城镇。
ask-poles-never-hint = 长的行程确实会进入树。看看这棵树让通往 { $farthest } 的行程长了多少。
ask-poles-same = 这里所有的树高度都一样
ask-poles-same-hint = 比较一下这些杆的高度。它们一样吗？

ask-roofs = 这里 A 支配 B。为什么可以去掉 B 这样的杆？
ask-roofs-shorter = 矮的杆都不会出现在最远点对中
ask-roofs-shorter-hint = 这是一个最远点对，其中一根杆就很矮。起作用的不只是高度。
ask-roofs-never = 被支配的杆从不在最远点对中
ask-roofs-never-hint = 这里只有一根杆幸存。在最远点对中，它的搭档是哪根杆？
ask-roofs-third = 从任何第三根杆到 A 的行程都更长
ask-roofs-third-why = 沿环走到 A 的路也许短一些，但 A 多出的高度足以弥补，而且还有富余。

ask-stack = 为什么整次扫描只需要线性时间？
ask-stack-one-pop = 每根新杆至多让一根杆出栈
# $pole 是杆的名字。
ask-stack-one-pop-hint = 再数一数：{ $pole } 刚让它前面所有的杆都出了栈。
ask-stack-once = 每根杆至多只会出栈一次
ask-stack-once-why = 单个回合可能很长。但把所有回合加起来，出栈次数不会超过入栈次数。
ask-stack-small = 栈中至多同时有两根杆
ask-stack-small-hint = 看看现在的栈。到目前为止的每根杆都在里面。

ask-half = 为什么第二次扫描只需要半圈？
ask-half-other-way = 超过半圈后，反方向走更近
ask-half-other-way-why = 反方向的路不经过断口，所以第一次扫描已经处理过了。
ask-half-first-pole = 第一次扫描只会漏掉第一根杆
ask-half-first-pole-hint = 这里第一次扫描还漏掉了第二根杆。
ask-half-needless = 第一次扫描已去掉该去掉的杆
ask-half-needless-hint = 第一次扫描之后，橙色的杆虽然被屋顶盖住，却还在栈中。

ask-meet = a 和 b 在什么时候相距不超过半圈？
ask-meet-first = 第一次扫描结束时
ask-meet-first-hint = 图中画的正是那时的情形。把它们的间隔与半圈比一比。
ask-meet-both = 两者都移动一圈之后
ask-meet-both-hint = 那样它们的间隔还是不变。第二次扫描移动的是哪些杆？
ask-meet-left = 只有 a 移动一圈之后
ask-meet-left-why = 现在 a 在 b 的右边，它们的间隔正是环上另一侧的那段路。

ask-partners = 为什么每个幸存者只需要试两个搭档？
ask-partners-tallest = 最佳搭档是最高的两根杆之一
ask-partners-tallest-hint = 这里的最佳搭档并不是最高的杆。距离和高度同样重要。
ask-partners-grow = 朝对径点走，行程不会变短
ask-partners-grow-why = 列表中的行程先变长、后变短。违反这条规律的杆一定在某个屋顶之下。
ask-partners-clockwise = 最佳搭档总在顺时针的半圈里
ask-partners-clockwise-hint = 这里最长的行程走的是另一个方向。

ask-inside = 从 R 出发的行程不经过 B 就走上了新边。为什么省下的这段路不影响直径？
ask-inside-pays = 它仍然要走完全部三段路
ask-inside-pays-hint = 看看从 P 出发的行程。三段路中它省掉了哪一段？
ask-inside-end = 从 A 出发的行程不比它短
ask-inside-end-why = A 到 B 的距离不小于 R 到 B 的距离，而从 A 出发的行程要走完全部三段路。
ask-inside-same = 该子树中各起点的行程等长
ask-inside-same-hint = 从 S 出发的行程长度就不一样。有没有哪个起点的行程更长？

ask-edge = 在两棵子树之间的所有新边中，哪一条总是最优的选择？
ask-edge-shortest = 本身长度最短的那条边
ask-edge-shortest-hint = 这条边最短。可是再看看下行到它的路，以及从它上行的路。
ask-edge-roots = 直接连接两个根的那条边
ask-edge-roots-hint = 这条边不需要下行和上行。可是看看它本身的长度。
ask-edge-sum = 三段之和最小的那条边
ask-edge-sum-why = 这条边成为从 B 到 F 最短的捷径，所以其他边都不会得到更小的直径。

ask-valley = 一条捷径落在另一条捷径的山谷里，为什么就可以去掉它？
ask-valley-walk = 走另一条再步行，代价不更高
ask-valley-walk-why = 所以，凡是走被支配捷径的行程，都可以改走另一条捷径。
ask-valley-longer = 较长的捷径总是比较短的差
ask-valley-longer-hint = 这里 A–D 比 A–C 长。可是要到 D，走哪条代价更小？
ask-valley-nearer = 端点较近的捷径总是更好
ask-valley-nearer-hint = 这里端点较远的胜出。走 A–D 再步行折回，代价比 A–C 还小。

ask-kind = 这段行程从左尾段走到右尾段。不论长度和高度如何，哪一类行程总是不比它短？
ask-kind-alpha = α，从一端到另一端
ask-kind-alpha-why = 把起点移到 A，终点移到 Z。任何杆都伸不过主链的端点，所以行程不会变短。
ask-kind-delta = δ，两端都在环内
ask-kind-delta-hint = δ 不离开环。如果尾段上的杆很高呢？
ask-kind-lambda = λ，两端都在左尾段
ask-kind-lambda-hint = λ 不离开左尾段。如果右尾段很长呢？

ask-falling = 右端点移到下一个幸存者。为什么通往 Z 的行程不会变长？
ask-falling-shorter = 下一个幸存者总是更短
ask-falling-shorter-hint = 它不一定更短。这是幸存者中最长的一条，蓝色曲线却仍然没有上升。
ask-falling-any = 即使不剪枝也是如此
ask-falling-any-hint = 不剪枝的话，蓝色曲线在这里会上升。
ask-falling-saves = 省下的比多花的更多
ask-falling-saves-why = 两个幸存者的长度之差小于它们之间的步行距离，而通往 Z 的行程正好省下这段步行。
ask-falling-all = 任何行程都不会变长
ask-falling-all-hint = 这段行程的终点在环内。比较一下它在移动前后的长度。

ask-tie = 某次探测中，下降型行程和上升型行程并列最长。这一行里更好的捷径可能在哪里？
ask-tie-right = 在探测点的右侧
ask-tie-right-hint = 看看这次探测，最长的是上升型行程。它排除了哪一侧？
ask-tie-left = 在探测点的左侧
ask-tie-left-hint = 看看这次探测，最长的是下降型行程。它排除了哪一侧？
ask-tie-none = 两侧都不可能有
ask-tie-none-why = 两段行程各排除一侧。所以被探测的捷径就是这一行中最优的。

ask-side = 这次探测的最长行程以 Z 为终点。更好的幸存者可能在哪里？
ask-side-left = 在它左侧的某处
ask-side-left-hint = 这里我们也探测了它左边的幸存者。在那里，通往 Z 的行程更长。
ask-side-right = 在它右侧的某处
ask-side-right-why = 通往 Z 的行程是下降型，所以它排除了左侧。这里在右侧找到了更好的捷径。
ask-side-last = 只可能在最右端
ask-side-last-hint = 在这一行的最右端，最长的已经是上升型行程。那么中间的幸存者会怎样？

ask-space = 算法要查询 O(n²) 个长度。为什么它只需要 O(n) 的空间？
ask-space-unread = 它跳过了表中大部分的点
ask-space-unread-hint = 这是最后一行。表中还有没读过的点吗？
ask-space-one-row = 它每次只保存表中的一行
ask-space-one-row-why = 一行处理完后，我们只保留其中最优的捷径。下一行可以重复使用这块内存。
ask-space-fits = 整张表只占 O(n) 的空间
ask-space-fits-hint = 几乎每对结点在表中都有一个点。此刻用得到的有多少？
