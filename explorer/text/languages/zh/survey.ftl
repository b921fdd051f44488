### 由模型翻译，未经母语者审校。
### 随机实例图库下方的统计。

survey-heading = 统计
survey-about = 求解大量这类实例，并逐个与暴力算法对拍。
survey-sizes = 规模范围
survey-count = 实例数
survey-run = 运行
# $count 是实例数。
survey-solving = 正在求解 { NUMBER($count) } 个实例…
# $seeds 和 $vertices 是上限。
survey-too-large = 一次运行最多 { NUMBER($seeds) } 个种子、{ $vertices } 个结点。
# 在 $seconds 秒内求解了 $done 个实例。
survey-stopped = 运行在 { $seconds } 秒后停止，已完成 { $done } 个实例。
# $count 个实例中有 $agreeing 个一致。
survey-checked = { NUMBER($count) } 个实例中，有 { NUMBER($agreeing) } 个与暴力算法一致。
# $count 是实例数。
survey-unchecked = 有 { NUMBER($count) } 个实例太大，无法用暴力算法检验。
# $count 是实例数。
survey-disagreement = 有 { NUMBER($count) } 个实例与暴力算法不一致，见最后一列。
# 解释工作量图。$kind 是树或基环树。
survey-steps = 访问一个结点、读取一个长度或做一次栈的决策，都算一步。{ $kind ->
        [tree] 暴力算法对每对结点要用 n 步。
       *[unicycle] 暴力算法对每对结点要用一步。
    }
survey-seed-to-open = 要打开的种子
survey-open = 作为演示打开
survey-download = 下载 CSV

## 平均值表

survey-means-of = 平均值
survey-this-run = 本次
survey-previous-run = 上次
survey-instances = 实例
# $count 个实例，结点数从 $least 到 $most。$settings 是生成器的设置。
survey-run-settings = { NUMBER($count) } × { $settings }，n 为 { $least }–{ $most }
# $column 列为“是”的实例所占的比例。
survey-share = { $column } %

## 两张表的列

survey-seed = 种子
survey-size = n
survey-diameter = 直径
survey-with-shortcut = 加捷径后
survey-gain = 缩短 %
survey-deepest-search = 最多查找轮数
survey-off-path = 端点不在主链上
survey-survivors = 幸存者
survey-second-scan = 第二次扫描剪去
survey-inside = 在一棵树内部
survey-pruned = 剪枝 %
survey-pops = 最长连续出栈
survey-work = 工作量
survey-brute-force-work = 暴力工作量
survey-brute-force = 暴力对拍
survey-agrees = 一致
survey-disagrees = 不一致！
survey-not-run = 未运行

## 统计图的标题、坐标轴和图例

survey-plot-instances = 实例数
survey-plot-gain = 最优捷径缩短的幅度
survey-plot-gain-unit = 占树的直径的 %
survey-plot-diameter = 直径
survey-plot-length = 长度
survey-plot-pruned = 被栈剪去的比例
survey-plot-of-shortcuts = 占捷径的 %
survey-plot-of-poles = 占杆的 %
survey-plot-work = 工作量
survey-plot-vertices = 结点数 n
survey-plot-steps = 步数
survey-plot-brute-force = 暴力算法
survey-plot-paper = 论文算法
