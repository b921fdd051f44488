### 由模型翻译，未经母语者审校。
### 图的标题、答案和捷径长度，用于页头和导出的文件。

instance-unnamed = 你的图
instance-pasted = 粘贴的图
instance-spanning-tree = 一棵生成树
# $title 是编辑前的标题。
instance-edited = { $title }（已编辑）
instance-changed = { $title }（已改动）
# 标题为 $title 的树加上捷径 $edge。
instance-with-shortcut = { $title } + { $edge }
# 生成的图。$kind 是类型，$shape 是形状，$seed 是种子。
instance-random = 随机{ $kind ->
        [tree] 树
       *[unicycle] 基环树
    }（{ $shape ->
       *[uniform] 均匀
        [caterpillar] 毛毛虫
        [path] 链
        [spider] 蜘蛛
        [points] 平面点集
    }，种子 { $seed }）

## 答案隐藏时，用问题代替。

instance-diameter-question = 哪两个结点相距最远？
instance-shortcut-question = 哪条新边能让最长行程最短？
# $first 和 $second 是相距最远的结点，距离为 $length。
instance-diameter = 直径为 { $length }，两端是 { $first } 和 { $second }。
# $length 是树的直径。
instance-no-gain = 直径为 { $length }。捷径都无济于事。
# 加上长为 $length 的 $edge 后，直径从 $before 变为 $after。
instance-gain = 加上长为 { $length } 的捷径 { $edge }，直径 { $before } → { $after }。

## 捷径长度

# $rule 是下面的某一条，$origin 是采用它的原因。
instance-lengths = 捷径长度：{ $rule }（{ $origin ->
        [chosen] 你的选择
        [given] 随图给出
        [edges] 与边的算法相同
       *[median] 边长的中位数
    }）。
# 每条捷径都长 $length。
instance-rule-constant = 均为 { $length }
instance-rule-euclidean = 直线距离
instance-rule-great-circle = 大圆距离，单位千米
# $low 和 $high 是最小和最大长度。
instance-rule-random = { $low } 到 { $high } 的随机表
# 只有 $count 对结点可以连边。
instance-rule-table = 含 { NUMBER($count) } 个点对的表，其余禁止
# 采用 $rule，但有 $count 个点对单独指定长度。
instance-rule-with-exceptions = { $rule }，单独列出的 { NUMBER($count) } 个点对除外

## 错误

# $edge 形如“A – B”。
instance-forbidden = 不允许修建捷径 { $edge }。
# $given 是访问者给出的值。两个名字要用英文输入。
instance-unknown-lengths = 未知的捷径长度 { $given }。请给出一个数、random、euclidean 或 great-circle。
instance-link-damaged = 链接已损坏，可能被截断了。请重新索取。
instance-link-too-large = 链接中的图太大。请改为索取文件。
# $given 和 $known 是链接格式的版本。
instance-link-version = 链接的格式版本是 { $given }，而本页面读取的是版本 { $known }。请更新 doat-explorer 后再打开。
# $most 和 $count 是结点数。
instance-too-large-for-lesson = 演示最多支持 { NUMBER($most) } 个结点，而这个图有 { NUMBER($count) } 个。
# $most 和 $count 是行数。
instance-too-many-rows = 最多可以展开 { $most } 行，不能展开 { $count } 行。
# $first 和 $second 是地址中两个结点的编号。
instance-no-such-shortcut = 这个图没有捷径 { $first }-{ $second }。
