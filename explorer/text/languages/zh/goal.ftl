### 由模型翻译，未经母语者审校。
### 构造题。每题有标题、图上方的题目和提示。图下方的判定说明当前的状况。

# 供读屏软件使用：杆 $pole 杆尖上的手柄。
goal-height = { $pole } 的高度
# 供读屏软件使用：右端点为 $end 的捷径上的手柄。
goal-length = 通往 { $end } 的捷径的长度
# 没有服务器时接在题目之后。$poles 是名字列表。
goal-offline = 在本页中，只能拖动 { $poles }。
# 错误信息。链接必须含 $count 个介于 $least 和 $most 之间的整数，如 $example。
goal-bad-values = 地址中的“values”必须是 { $count } 个 { $least } 到 { $most } 之间的数，例如 { $example }。

## 环上的题

goal-one-survivor-title = 恰有一个幸存者
goal-one-survivor-task = 拖动杆尖，让一根杆的屋顶盖住其余所有的杆。
goal-one-survivor-hint = 屋顶必须连离得最远的杆也能盖住。所以把一根杆拉到最高，其余的都保持很矮。
# 判定。$count 根杆幸存。
goal-survivors-left = 两次扫描后，剩下 { $count } 个幸存者。

goal-four-pops-title = 连续四次出栈
goal-four-pops-task = 拖动杆尖，让某根杆在一个回合中使至少四根杆出栈。
# $pole 是第五根杆。
goal-four-pops-hint = 首先要有四根杆同时在栈中，所以它们谁也不能盖住谁。让前四根杆保持很矮，再把 { $pole } 拉到最高。
# 判定。$count 是一个回合中最多的出栈次数。
goal-longest-run = { $count ->
        [0] 没有任何回合发生出栈。
       *[other] 最长的回合有 { $count } 次出栈。
    }

goal-second-scan-title = 第二次扫描起作用
goal-second-scan-task = 拖动杆尖，让某根杆在第一次扫描后还在，第二次扫描后却不在了。
# $pole 是最后一根杆，$first 是第一根。
goal-second-scan-hint = 第一次扫描从不跨过断口比较两根杆。让 { $first } 保持很矮，再把 { $pole } 拉高，直到它的屋顶伸过断口盖住 { $first }。
# 判定。第二次扫描去掉了 $count 根杆。
goal-dropped-late = { $count ->
        [0] 第二次扫描没有去掉任何杆。
       *[other] 第二次扫描去掉了 { $count } 根杆。
    }

goal-one-tree-title = 直径在一棵树内部
goal-one-tree-task = 这里每棵树有两个分支，都和它的杆一样长。拖动杆尖，让某棵树内部的行程比任何两棵树之间的行程都长。
goal-one-tree-hint = 树内部的行程要走两个分支，所以是杆高的两倍。把一根杆拉到最高，其余的都保持很矮。
# 判定。$inside 和 $across 是长度。
goal-longest-trips = 一棵树内部的最长行程长为 { $inside }，两棵树之间的最长行程长为 { $across }。

## 树上的题

goal-off-the-path-title = 最优边的端点不在主链上
goal-off-the-path-task = 新边都从 A 出发，其中两条通往主链下方的叶子。每个点表示一条捷径的长度，已包含从叶子上行的路。拖动这些点，让查找选中通往这两个叶子之一的边。
# 叶子 $leaf 挂在主链结点 $end 下方。
goal-off-the-path-hint = 捷径的端点离 A 越远，省下的越多。所以试试叶子 { $leaf }：把 { $end } 处的点拖到最低，其他点保持初始位置。
# 判定。$before 是树的直径。
goal-no-gain = 没有新边能让直径小于 { $before }。
# 判定。加上 $edge 后，直径从 $before 变为 $after。
goal-best-edge = 查找选中了边 { $edge }，它把直径从 { $before } 降到 { $after }。

goal-no-help-title = 捷径都无济于事
goal-no-help-task = 新边都从 A 出发，每个点表示其中一条的长度。拖动这些点，让任何新边都不能使直径变小。
goal-no-help-hint = 如果捷径不比沿主链在其两端之间步行更短，它就没有用。让每条捷径都有这么长。

goal-fooled-title = 骗过不剪枝的查找
goal-fooled-task = 新边都从 A 出发，每个点表示其中一条的长度。拖动这些点，让不做剪枝的二分查找错过最优捷径。
# $end 是主链的最后一个结点。
goal-fooled-hint = 探测被支配的捷径可能会指错方向。把通往 { $end } 的捷径调得很短，其他点保持初始位置。
# 判定。两种查找分别停在通往 $unpruned 和 $pruned 的捷径，直径为 $found 和 $least。
goal-two-searches = 不剪枝时，查找停在 { $unpruned }，直径为 { $found }。剪枝后，查找停在 { $pruned }，直径为 { $least }。
# 目标达成后接在判定之后。$probe 是捷径，$rises 表示上升型。
goal-misled = { $rises ->
        [yes] 探测 { $probe } 得到<trip>上升型行程</trip>，于是错误地排除了右侧。
       *[no] 探测 { $probe } 得到<trip>下降型行程</trip>，于是错误地排除了左侧。
    }
# 树的上方，位于加上捷径 $probe 后最长行程的长度之前。
goal-probe = 探测 { $probe }
