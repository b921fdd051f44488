### 由模型翻译，未经母语者审校。
### “导出”菜单。

menu-export = 导出
menu-export-as = 导出为
menu-player = 完整的离线播放器（HTML）
menu-slides = 幻灯片（PDF）
menu-one-page = 全过程单页总览（PDF）
menu-animation = 动画（GIF）
# $format 是 PDF、SVG 或 PNG。
menu-step = 当前这一步（{ $format }）
# 图太大而没有演示时的图片。$format 是 SVG 或 PNG。
menu-overview = 概览（{ $format }）
menu-graph = 图（JSON）
menu-steps = 步骤
menu-whole-lesson = 整个演示
# 代替可能泄露答案的章名。$number 从 1 起。
menu-chapter = 第 { $number } 章
menu-key-steps = 仅关键步骤
menu-map = 绘制地图
menu-bare = 只要图形
menu-make = 生成文件
menu-exporting = 正在导出…
# $format 是文件类型，如 PDF。
menu-download = 下载 { $format }
menu-save = 保存图（JSON）
