### 由模型翻译，未经母语者审校。
### 随机实例的图库。

## 页头。$kind 是树或基环树，$first 和 $last 是种子。

# $size 是结点数。
gallery-title = { $size } 个结点的随机{ $kind ->
        [tree] 树
       *[unicycle] 基环树
    }
gallery-seeds = 这里是种子 { $first } 到 { $last }。选一个图，逐步观看它的演示。
# 有问题时显示。$each 表示要尝试多种规模。
gallery-tried = { $each ->
        [yes] 我们对每种规模尝试种子 { $first } 到 { $last }。
       *[no] 我们尝试种子 { $first } 到 { $last }。
    }

## 控件与图例

gallery-find = 寻找
gallery-any = 任意实例
gallery-next = 下一组
gallery-previous = 上一组
gallery-show-as = 显示为
gallery-as-cards = 图库
gallery-as-plot = 统计图
gallery-legend-path = 树的最长链
gallery-legend-shortcut = 最优新边
gallery-legend-trip = 最长行程
gallery-legend-survivor = 幸存者
gallery-legend-dominated = 被支配
gallery-hidden = 演示中的“预测”开启时，答案不显示。
gallery-no-more = 它们都在前面几组中。

## 一张卡片。说明大约能放 17 个字。

# $seed 是种子。
gallery-seed = 种子 { $seed }
# $size 是结点数，$seed 是种子。
gallery-size-and-seed = { $size } 个结点，种子 { $seed }
# 加最优捷径之前的直径 $before 和之后的直径 $after。
gallery-gain = 直径 { $before } → { $after }
# $diameter 是树的直径。
gallery-no-gain = 直径 { $diameter }。捷径都无济于事。
# $diameter 是直径，$survivors 是幸存的杆数。
gallery-diameter = 直径 { $diameter } · { $survivors } 个幸存者
# $name 是量的名称，$value 是它的值。
gallery-value = { $name }：{ $value }

## 地址中的错误

# $most 是结点数。
gallery-too-large = 图库只显示不超过 { $most } 个结点的图。
# $first 是图库的第一个种子。
gallery-no-seeds = { $first } 之后没有那么多种子。
# $given 来自地址。
gallery-unknown-finding = 这类图没有 { $given } 这种现象可找。
