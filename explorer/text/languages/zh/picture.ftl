### 由模型翻译，未经母语者审校。
### 基环树以及大图的图形中的标签，宜短。

# 切换到普通视图的按钮。
picture-diagram = 示意图
# $first 是环的第一个结点。
picture-flat-cycle = 在 { $first } 处断开并拉直的环
picture-cut = 断口
picture-half-lap = 半圈
picture-opposite = 对径点
# 屋顶最远能伸到的距离。$length 是环长的一半。
picture-reach = 最远伸到：{ $length }

## 大图

picture-overview = 概览
picture-overview-trip = 紫色：最长行程
picture-overview-with-shortcut = 紫色：最长行程。绿色：最优捷径
# $poles 是杆数，$survivors 是幸存者数。
picture-overview-skyline = 天际线：{ NUMBER($poles) } 根杆中有 { NUMBER($survivors) } 个幸存者
