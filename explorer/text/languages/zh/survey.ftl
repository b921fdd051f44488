### 由模型翻译，未经母语者审校。
### 大量随机实例的统计图和表格。

## 页头与控件

# $kind 是树或基环树，$least 和 $most 是结点数。
survey-title = { NUMBER($least) } 到 { NUMBER($most) } 个结点的随机{ $kind ->
        [tree] 树
       *[unicycle] 基环树
    }
survey-points = 每个点是一个实例。选一个点即可打开它。
survey-smallest = 最少结点数
survey-largest = 最多结点数
survey-count = 实例数
survey-y = 纵轴
survey-x = 横轴
survey-guide = 参考曲线
survey-no-guide = 无
survey-log-x = 横轴取对数
survey-log-y = 纵轴取对数
survey-download = 表格（CSV）
survey-download-plot = 统计图（SVG）
survey-table = 表格。勾选一行即可打开它。
survey-stop = 就此停止
survey-was-stopped = 你停止了统计。统计图和表格中是已完成的部分。
survey-go-on = 继续

## 统计图上方

# 共 $count 个实例，已完成 $tried 个。
survey-solving = 共 { NUMBER($count) } 个，已求解 { NUMBER($tried) } 个…
# $count 是实例数。
survey-solved = 共 { NUMBER($count) } 个实例。
# $count 是点数。
survey-not-on-log = 对数坐标上没有 0，因此有 { NUMBER($count) } 个点未画出。
# $least 是环的大小，$asked 是更小的规模。
survey-overruled = 环需要 { $least } 个结点，因此不尝试更小的规模，尽管你要求从 { $asked } 起。

## 统计图内

# 供读屏软件朗读。$y 和 $x 是量的名称。
survey-plot = { $y }随{ $x }变化的统计图
survey-plot-mean = 平均值 ± 标准差
survey-plot-others = 不满足条件

## Python 与命令行

# 共 $count 个实例，已完成 $tried 个。
survey-interrupted = 统计被中断：{ NUMBER($count) } 个实例中完成了 { NUMBER($tried) } 个，表格中就是这些。
# $given 是一个数。
survey-no-seeds = 统计至少需要 1 个种子，而不是 { $given } 个。
survey-no-sizes = 统计至少需要一种规模，但 n 是空的。
survey-tree-with-cycle = 树没有环。请去掉环的大小，或改为统计基环树。
# $given 是关键字，$known 列出可用的关键字。
survey-unknown-setting = 统计没有 { $given } 这项设置。可用的有 { $known }。
# $name 是参数名，$given 是它的值。
survey-not-whole = { $name } 应是整数，而不是 { $given }。
