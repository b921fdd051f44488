### 由模型翻译，未经母语者审校。
### 树的图形及其下方坐标图中的标签，宜短。

# $height 是子树的高度。
path-height = 高 { $height }
# 句中的主链结点 $name。$number 形如 v₇。
path-numbered = { $name } ({ $number })
path-left-tail = 左尾段
path-inside-cycle = 环内
path-right-tail = 右尾段

## 行程

# $name 是下面的某个标签，$sum 形如“5 + 7 = 12”。
path-named-trip = { $name }：{ $sum }
path-longest-trip = 最长行程
# 走捷径 $shortcut 的行程。
path-trip-by = 走 { $shortcut }
# 先走捷径 $shortcut，再沿主链步行。
path-and-walk = 走 { $shortcut } 再步行
# 结点 $start 与 $end 之间的行程。
path-trip-between = { $start } 到 { $end }
# 按钮：打开 $shortcut 所成的环的演示。
path-step-into = 进入 { $shortcut }

## 坐标图

path-rivals = 下行、过新边、上行
# $origin 是这一行捷径的左端点。
path-valleys = 从 { $origin } 出发的捷径长度
path-rows = 每行的最小直径，画在该行的左端点处
# $diameter 是树本身的直径。
path-no-shortcut = 不加捷径：{ $diameter }
# 趋势为 $trend 的曲线旁。$last 是主链的右端。
path-curve = { $trend ->
        [falling] 通往 { $last } 的行程
        [rising] 进入环内的行程
       *[level] 捷径左侧的行程
    }
# 同上，并说明曲线的走向。
path-curve-with-trend = { $trend ->
        [falling] 通往 { $last } 的行程下降
        [rising] 进入环内的行程上升
       *[level] 捷径左侧的行程不变
    }
# $origin 是这一行的左端点。
path-probes = 加上从 { $origin } 出发的各捷径后的直径
# 没有图例时，位于该图右上方。“方框”是图底部的灰色条带。
path-probes-key = 灰色：候选区间　?：尚未确定　×：已剪枝
# 探测的阴影中，直径都不小于 $diameter。
path-at-least = 都不小于 { $diameter }
# 图形旁小表的上方，大约能放 11 个字。
path-table = 各行一览
# 该表的悬停提示。$row 是行号。
path-go-to-row = 跳到第 { $row } 行
path-all-pairs = 所有点对
