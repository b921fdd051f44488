### 由模型翻译，未经母语者审校。
### 页面的顶栏。

bar-title = DOAT Explorer
# 本语言在语言列表中的名称。
bar-own-language = 中文（模型翻译）
# 语言列表的悬停提示，也供读屏软件使用。
bar-language = 语言（中文由模型翻译，未经母语者审校）

## 页面的三个部分。第一条供读屏软件使用。

bar-parts = 板块
bar-learn = 学习
bar-explore = 探索
bar-teach = 教学

## “探索”的标签页。四个标签要能在手机上排成一行。

bar-tabs = 对这个图做什么
bar-lesson = 演示
bar-try = 试加捷径
bar-edit = 画图
bar-instances = 随机实例

## 两个按钮及其悬停提示。

bar-random-tree = 随机树
bar-random-tree-hint = 在一棵随机树上逐步查找最优捷径
bar-random-unicycle = 随机基环树
bar-random-unicycle-hint = 逐步求出一棵随机基环树的直径
bar-load = 打开
bar-load-hint = 打开你自己的图文件

## 复制链接

bar-copy-link = 复制链接
bar-link = 链接
bar-copied = 链接已复制。
bar-copy-by-hand = 请复制这个链接：
bar-too-large = 这个图太大，无法存入链接。请在“导出”菜单中保存，再分享文件。

bar-no-server = 服务器没有响应。
