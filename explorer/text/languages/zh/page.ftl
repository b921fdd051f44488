### 由模型翻译，未经母语者审校。
### “探索”各标签页共用的文字，以及“演示”标签页。

page-dismiss = 知道了
# 选择边的两端的两个列表。
page-one-end = 一端
page-other-end = 另一端
page-invitation = { $is_short ->
        [yes] 第一次接触？二十分钟了解核心思想 →
       *[no] 第一次接触？课程会从头讲起 →
    }
page-onward = 下一课：一棵树 →
# 进度条旁。
page-solving = 正在读取并求解…
page-writing = 正在生成演示…
# 图有 $vertices 个结点，演示最多支持 $most 个。
page-no-lesson = 这个图有 { NUMBER($vertices) } 个结点，而演示最多支持 { $most } 个。再大的演示会有几千步，结点也无法分辨。上面的答案仍然是精确的。
# 供读屏软件使用。
page-overview = 图的概览
# $most 是结点数。
page-needs-small-graph = 这项功能要求图的结点不超过 { $most } 个。
page-too-many-rows = 数字这么长，演示中放不下这么多行。
page-too-bulky = 这个图中的名字太长，页面无法编辑或保存它。
# 按钮。$to_try 表示演示是从“试加捷径”打开的。
page-leave-probe = { $to_try ->
        [yes] ← 返回你的捷径
       *[no] ← 返回树
    }
