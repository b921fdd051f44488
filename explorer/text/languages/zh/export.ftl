### 由模型翻译，未经母语者审校。
### 导出为幻灯片、图片或笔记本的演示。

# 幻灯片顶部。$chapter 是章名，$step 是步号，$last 是最后一步的步号。
export-position = { $chapter } · 第 { $step } 步，共 { $last } 步
# 单页总览中每句话之前。$step 是步号。
export-step = <b>第 { $step } 步：</b>
# 供读屏软件使用。$answer 和 $sentence 是完整的句子，$step 是步号。
export-picture = { $answer }第 { $step } 步：{ $sentence }

## 提示

export-step-left-aside = 因为要导出多步，所指定的单步已忽略。
export-without-probes = 为了不让笔记本过大，省去了“进入”功能。应用和 doat export 中有这项功能。
export-without-player = 为了不让笔记本过大，只显示这一步。应用和 doat export 中有全部步骤。

## 拒绝

# $step 是所要的步号，$last 是最后一步的步号。
export-no-such-step = 没有第 { $step } 步：步号从 0 到 { $last }。
# $chapter 是所要的章，$chapters 是现有各章。
export-no-such-chapter = 没有章节 { $chapter }。现有章节：{ $chapters }。
# 上述列表中的一项：章号 $number 和标题 $title。
export-chapter = { $number }.“{ $title }”
export-no-key-steps = 这一章没有关键步骤：它只是重复前面的思路。
export-one-page-formats = 单页总览可以是 PDF、PNG 或 SVG。
export-bare-formats = 纯图只含一步，格式可以是 PDF、PNG 或 SVG。
export-no-map = 这个图的结点没有坐标，所以没有地图。
# $given 是笔记本传入的步号。
export-step-not-whole = 步号必须是整数，不能是 { $given }。
export-lengths-need-tree = 捷径长度只适用于树，而这个图已经有环。
# $most 是结点数。请保留 show 和 solver.best_shortcut 这两个名字。
export-lengths-too-large = 超过 { $most } 个结点时，show 只接受一个数或一种度量作为长度。solver.best_shortcut 没有这个限制。
# $characters 是缺少的前几个字符，$fonts 是含有它们的字体。
export-no-font = 已安装的字体都没有字符 { $characters }，所以它们会显示为方框。请安装 { $fonts }，或者导出为 HTML，它使用浏览器的字体。
