### 由模型翻译，未经母语者审校。
### “探索”的侧栏，宽约 15 个字。

sidebar-graph = 图
# 图的来源 $source。
sidebar-source = { $source ->
       *[samples] 示例
        [random] 随机
        [upload] 上传
        [paste] 粘贴
    }
sidebar-sample = 示例
sidebar-choose-sample = 选择一个演示

## 随机实例

sidebar-which-kind = 类型
# 图的类型 $kind。
sidebar-kind = { $kind ->
       *[tree] 树
        [unicycle] 基环树
    }
sidebar-which-shape = 形状
# 树（或环上各树）的形状 $shape。
sidebar-shape = { $shape ->
       *[uniform] 均匀
        [caterpillar] 毛毛虫
        [path] 链
        [spider] 蜘蛛
        [points] 平面点集
    }
sidebar-vertices = 结点数
sidebar-seed = 种子
sidebar-shortest-edge = 最短边长
sidebar-longest-edge = 最长边长
sidebar-cycle = 环上结点数
# 该输入框为空时显示。
sidebar-half-of-them = 总数的一半
sidebar-another = 换一个

## 文件或粘贴的文本

sidebar-graph-file = 图文件
# $formats 是各格式的英文名。
sidebar-formats = 支持的格式：{ $formats }。
sidebar-paste-here = 每行一条边，或其他任何格式
sidebar-examples = 例子
# 例子 $example 所用的记法。
sidebar-example = { $example ->
       *[edges] 边表
        [python] Python
        [neighbours] 邻接表
        [parents] 父结点
        [newick] Newick
    }
sidebar-load = 载入

## 树的捷径长度

sidebar-shortcut-lengths = 捷径长度
# 长度的种类 $kind。
sidebar-lengths = { $kind ->
       *[automatic] 自动
        [random] 随机表
        [constant] 常数
        [euclidean] 直线距离
        [great-circle] 大圆距离
        [table] 上传的表
    }
sidebar-constant = 每条捷径的长度
# $given 是输入的内容，带引号。
sidebar-not-a-number = 捷径长度 { $given } 不是一个数。
sidebar-table-of-lengths = 每行两个结点和一个长度，或一个矩阵
sidebar-metric-lengths = 采用这类长度时，绕路绝不会比直达更短，所以栈几乎剪不掉什么。想看到出栈和丢弃，请选择“随机表”。
