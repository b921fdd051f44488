### 由模型翻译，未经母语者审校。
### “画图”标签页。

edit-title = 标题
edit-new = 新建
edit-undo = 撤销
edit-step-through = 逐步演示
edit-first-hint = 点击任意位置放下第一个结点，或在列表中输入各条边。
edit-how = 从结点拖到空白处可添加叶子，拖到另一个结点可连接两者。点击长度或结点可以修改。拖动结点旁的箭头可以移动它。
edit-on-map = 在这幅图中，移动结点也会改变它的捷径长度。

## 画布上的文字，大多供读屏软件使用。

edit-sheet = 画布。按回车键修改名字或长度，按删除键删除，按方向键移动结点。
# $name 是结点的名字。
edit-vertex = 结点 { $name }
# $first 和 $second 是边的两端，$length 是输入的长度。
edit-edge = 边 { $first } – { $second }，长度 { $length }
edit-move = 拖动以移动结点
edit-name = 名字
edit-length = 长度
edit-remove = 删除

## 画布旁边。

edit-edges = 边：每行两个名字和一个长度
edit-shortcuts = 捷径长度
# 引号中的词是要输入的，各语言相同。
edit-own-shortcuts = 可在此列出单独指定长度的捷径；禁止修建则写“forbidden”。
edit-others = 你画的其他图
# $title 是图的标题，或它的前几条边。
edit-unfinished = 未完成：{ $title }

## 画出的是什么。

# $kind 是图的种类，$count 是结点数。
edit-shape = 有 { $count } 个结点的{ $kind ->
       *[tree] 树
        [unicycle] 基环树
    }。
# $length 是直径。
edit-diameter = 直径为 { $length }。

## 还缺什么。

edit-empty = 画一棵树，或恰有一个环的图。
# $pieces 至少为 2。$first 和 $second 是其中两块里的结点。
edit-pieces = 图分成了 { $pieces } 块：{ $first } 和 { $second } 之间没有路径。请加一条边。
# $extra 是多出的边数。
edit-cycles = 图中不止一个环。请删除 { $extra } 条虚线边。
# $most 是结点数。
edit-too-large = 最多可以画 { $most } 个结点。更大的图请作为文件打开。
# $most 是结点数。
edit-not-opened = 当前的图超过 { $most } 个结点，无法在此画出。你可以在这里画一个新图。
# $cause 是关于列表 $list 第 $line 行的完整句子。
edit-in-line = { $list ->
       *[edges] 第 { $line } 行
        [shortcuts] 捷径列表第 { $line } 行
    }：{ $cause }
edit-line-form = 请写两个名字和一个长度，如 A B 2.5。含空格的名字要加英文双引号。
# $pair 是两个名字，如 A – B。
edit-no-length = { $pair } 还没有长度。
# $given 是为 $pair 输入的长度。
edit-bad-length = { $pair } 的长度必须是不小于 0 的数，如 2.5，而不是“{ $given }”。
# $pair 是两个名字。
edit-twice = { $pair } 列出了两次。
# $name 是一个结点。
edit-same-ends = { $name } 不能与自己相连。
# $name 是捷径列表中输入的名字。
edit-unknown-vertex = 没有结点 { $name }。
# $name 是为结点 $old 输入的名字。
edit-name-taken = 已经有结点 { $name } 了，所以这个结点仍叫 { $old }。
# $old 是它的名字。
edit-no-name = 结点需要一个名字，所以它仍叫 { $old }。
edit-no-server = 服务器没有响应。你可以继续画。
edit-not-kept = 此浏览器无法保存这幅图。请在演示中导出它。
