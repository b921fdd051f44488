### 由模型翻译，未经母语者审校。
### “试加捷径”：树下方的结论，以及旁边的热力图。

# $diameter 是树本身的直径。
trial-without = 不加它时，直径是 { $diameter }。
# $end 是选中的结点。
trial-one-end = 绿色的数是从 { $end } 出发的各捷径的长度。把手柄拖到另一个结点，或者点击一个结点。
# $edge 形如“A–B”。
trial-forbidden = 捷径 { $edge } 被禁止。
# $edge 长为 $length。这时直径是 $diameter，最长行程从 $first 到 $second。
trial-result = 加上长为 { $length } 的 { $edge } 后，直径是 { $diameter }，从 { $first } 到 { $second }。
# $best 是捷径能达到的最小直径。
trial-beaten = 最优捷径能把它降到 { $best }。
trial-optimal = 没有更好的捷径了。

## 热力图的坐标轴和图例

trial-diameter = 直径
trial-left-end = 左端点
trial-right-end = 右端点
# $count 是格数。
trial-pruned = 已剪枝：{ NUMBER($count) }
# $count 是格数。
trial-probed = 已探测：{ NUMBER($count) }
trial-best = 最优
trial-yours = 你的
