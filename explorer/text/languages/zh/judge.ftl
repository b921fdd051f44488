### 由模型翻译，未经母语者审校。
### 评测程序在页面上、doat check 中和 Gradescope 中所说的话。
### 评测程序不使用 Fluent，所以这些条目不能有分支。

## 测试的状态，以及报告的各部分。

judge-passed = 通过
judge-failed = 未通过
judge-unknown = 未评测
# 返回值和正确答案的标签。
judge-returned = 你的答案
judge-right = 正确答案
# 报告中的一行。$label 是上面的标签或参数名，$text 是它的值。
judge-fact = { $label }：{ $text }
# $hint 是下面的一两条提示。
judge-hint = 提示：{ $hint }
judge-printed = 你的代码输出了：
# $link 是地址。
judge-lesson = 用这组输入逐步观看演示：{ $link }
# $link 是学生本机上的地址。
judge-local-lesson = 用 `doat` 启动应用，再用这组输入逐步观看演示：{ $link }

## 答案测试

# $count 是输入的组数。
judge-all-right = 你的函数在全部 { $count } 组输入上都正确。
# $count 是输入的组数。后接该组输入。
judge-smallest-wrong = 在我们的 { $count } 组输入中，这是你的函数答错的最小的一组。
# 第 6 关的答案。$edge 形如 (2, 5)，$diameter 是长度。
judge-edge-leaves = { $edge }，它使直径为 { $diameter }
# 第 6 关的正确答案。$diameter 是树的直径。
judge-no-edge-helps = None，因为任何边都不能让直径小于 { $diameter }
# $value 是第 6 关的返回值。
judge-no-edge = { $value }，它不是由两个不同结点组成的点对

## 调用在哪里出错，怎样出错

# $file 是文件名，$line 是行号。
judge-line = { $file } 第 { $line } 行
# 在笔记本 $file 中。$cell 从头数所有单元格，$line 是该单元格内的行号。
judge-cell = { $file } 第 { $cell } 个单元格第 { $line } 行
# $place 是上面两条之一。$fault 是 Python 自己的信息，或下面的某一条。
judge-at = { $place }：{ $fault }
judge-unwritten = 这个函数还没有写。
# $name 是某一关的函数名。
judge-missing = 你的文件中没有函数 { $name }。
judge-exit = 你的代码结束了整个程序。请改为返回答案。
judge-crash = Python 本身崩溃了。调高递归深度上限后出现无穷递归，或者内存耗尽，都会导致这种情况。
judge-input = 你的代码在等待输入，但这里没有人能输入。请删去 input() 以及其他读取 sys.stdin 的语句。函数需要的数据都由参数给出。
judge-memory = 你的代码超出了内存限制。
judge-endless = 我们终止程序时，这个循环还在运行。它的每一遍都离结束更近了吗？
judge-too-many-steps = 你的代码步数实在太多，已被终止。步数最多的是这一行。
judge-stalled = 你的代码没有按时结束。它可能在等待什么，或者在构造一个巨大的数或列表。
judge-slow-import = 导入某个模块用时太久，所以无法评测你的代码。请重试，或者不用那个库。
judge-out-of-time = 评测还没完成，这一关的时间就用完了。
# $error 是 Brython 的信息。
judge-engine = 浏览器中的 Python（Brython）无法运行这段代码（{ $error }）。这不一定是你的错。请下载代码，然后运行：doat check answer.py
# $version 是版本号，如 3.12。
judge-newer-syntax = 你的代码用到了 Python { $version } 才有的语法。评测程序还不支持它，所以无法运行。请把这一行改成 Python 3.10 也支持的写法。
# $file 是文件名。
judge-encoding = Python 无法读取 { $file }：它不是以 UTF-8 保存的，或者开头的“coding”注释写错了编码。请去掉这样的注释，并以 UTF-8 保存。
judge-not-countable = 你的函数按原样运行时答案正确，在我们统计步数时却不正确，所以无法评测。它是否检查或编译了自己的代码？
judge-tabs = 这一行用制表符缩进，而上面的行用的是空格，或者正好相反。两者看起来一样。请在整个函数中只用其中一种。
# 后接上面的某条错误。
judge-loading-stopped = 你的文件没有加载完。
# $name 是某一关的函数名。
judge-not-loaded = 这发生在加载文件时，我们还没有调用 { $name }。如果你写了自己的测试，请把它们放在 if __name__ == "__main__" 之下。

## 复杂度测试

judge-not-measured = 答案正确之后，我们才测量复杂度。
# 一关的工作量允许的增长速度。
judge-linear = 线性时间
judge-n2-log-n = “n² log n”级别的时间
# $small 和 $large 是结点数，$times 是倍数，如 4.1。
judge-grows = 输入规模从 { $small } 增长到 { $large } 时，你的代码的步数至多变为 { $times } 倍。
# $most 是倍数，$growth 是上面两种增长速度之一。
judge-allowed = 不超过 { $most } 倍就算作{ $growth }。
# $shape 是下面的某种形状。$small 和 $large 是规模，$most 是倍数。
judge-grows-too-fast = 我们在{ $shape }上运行了你的代码。规模从 { $small } 增长到 { $large } 时，步数超过了原来的 { $most } 倍。
# $growth 是上面两种增长速度之一。
judge-more-than = 这超出了{ $growth }的范围。
# $shape 是下面的某种形状，$size 是规模，$steps 是步数。
judge-far-too-many = 我们在{ $shape }上运行了你的代码。规模为 { $size } 时它就已经超过 { $steps } 步，实在太多了。
# $place 是文件和行号。
judge-busiest = 步数最多的是 { $place }。
judge-wrong-on-large = 你的函数在所有小输入上都正确，但在一组大输入上答错了。
# $shape 是下面的某种形状，$size 是规模。
judge-large-input = 这组输入是{ $shape }，规模为 { $size }。
judge-what-counts = 循环执行一遍、调用一次你自己的函数，或者 sum、min、max、sorted、切片、列表查找每处理一个元素，都算一步。heapq 和 bisect 内部、pop(0) 和 insert 内部，以及两个列表或集合之间的运算符内部的工作不计在内。

## 大输入的形状。每条都用在“我们在……上运行了你的代码”中。

judge-shape-flat-cycle = 所有杆都幸存的环
judge-shape-hill-cycle = 杆高缓缓起伏的环
judge-shape-last-pole = 最后一根杆盖住其余各杆的环
judge-shape-middle-pole = 正中的杆盖住其余各杆的环
judge-shape-rising-poles = 杆高急剧上升的环
judge-shape-falling-poles = 杆高急剧下降的环
judge-shape-half-tall = 半边都是高杆的环
judge-shape-long-edge = 有一条边特别长的环
judge-shape-bare-cycle = 不挂树的环
judge-shape-leaves = 每个结点挂一个叶子的环
judge-shape-hill-leaves = 树高缓缓起伏的环
judge-shape-tail = 挂着一条长链的三元环
judge-shape-two-tails = 挂着两条长链的三元环
judge-shape-comb-tail = 挂着一条长满叶子的长链的三元环
judge-shape-star = 一个结点上挂着许多叶子的三元环
judge-shape-flat-row = 一行等长的捷径
judge-shape-last-shortcut = 最后一条支配其余各条的一行捷径
judge-shape-first-shortcut = 第一条支配其余各条的一行捷径
judge-shape-gently-rising = 长度缓缓上升的一行捷径
judge-shape-gently-falling = 长度缓缓下降的一行捷径
judge-shape-steeply-rising = 长度急剧上升的一行捷径
judge-shape-steeply-falling = 长度急剧下降的一行捷径
judge-shape-long-shortcut = 大半被捷径跨过的链
judge-shape-bare-path = 没有杆、两端由捷径相连的链
judge-shape-hill-path = 杆高缓缓起伏的链
judge-shape-long-tails = 两个尾段都很长的链
judge-shape-useless = 带有一条无用捷径的链
judge-shape-path = 捷径都等长的链
judge-shape-spider = 有三个长分支的树

## 答案错误时的提示。每条只说出错的输入有什么共同点，不给出改法。

judge-hint-usual = 你的函数在好几类输入上都出错。请手算这组输入，把每一步与代码的做法对照。
judge-hint-stale = 重新加载你的文件后，函数在这组输入上是正确的。所以很可能有某个值从上一次调用留到了下一次。请检查全局变量、缓存，或用作默认参数的列表。
judge-hint-cut = 在我们找到的每个错例中，都有屋顶伸过了最后一个结点与第一个结点之间的断口。
judge-hint-tie = 我们找到的每个错例都有相等的情形：一根杆刚好碰到另一根杆的屋顶。
judge-hint-half = 在我们找到的每个错例中，都有两个结点恰好相距半圈。
judge-hint-lone = 在我们找到的每个错例中，都只有一根杆幸存。
judge-hint-pops = 在我们找到的每个错例中，都有一根新杆盖住了栈中的多根杆。
judge-hint-covered = 在我们找到的每个错例中，都至少有一根杆被支配。
judge-hint-wraps = 在我们找到的每个错例中，最长行程都经过最后一个结点与第一个结点之间的断口。
judge-hint-inside = 在我们找到的每个错例中，最长行程都在一棵树内部。
judge-hint-deep = 在我们找到的每个错例中，都有一棵树不止一条边深。
judge-hint-forks = 在我们找到的每个错例中，都有一棵树有多个分支。
judge-hint-row-tie = 我们找到的每个错例都有相等的情形：一条捷径的长度恰好等于另一条捷径加上两个端点之间的步行距离。
judge-hint-backward = 在我们找到的每个错例中，都有一条捷径被端点更靠右的捷径支配。
judge-hint-forward = 在我们找到的每个错例中，都有一条捷径被端点更靠左的捷径支配。
judge-hint-row-pops = 在我们找到的每个错例中，都有一条捷径支配它前面的多条捷径。
judge-hint-useless = 在我们找到的每个错例中，捷径都比在其两端之间步行更长。
judge-hint-left = 在我们找到的每个错例中，最长行程都不离开左尾段。
judge-hint-right = 在我们找到的每个错例中，最长行程都不离开右尾段。
judge-hint-beta = 在我们找到的每个错例中，最长行程都是从第一个结点到环内的杆。
judge-hint-gamma = 在我们找到的每个错例中，最长行程都是从某根杆到最后一个结点。
judge-hint-delta = 在我们找到的每个错例中，最长行程都连接环内的两根杆。
judge-hint-neighbours = 在我们找到的每个错例中，捷径都连接两个相邻的结点。
judge-hint-none = 在我们找到的每个错例中，捷径都无济于事。
judge-hint-off = 在我们找到的每个错例中，最优的边都有端点不在最长链上。
judge-hint-later = 在我们找到的每个错例中，最优捷径都不与最长链的任何一端相连。
judge-hint-beside = 在我们找到的每个错例中，最优的边都与树的一条边构成重边。
judge-hint-pruned = 在我们找到的每个错例中，最优的边所在的行都有被支配的捷径。
judge-hint-zigzag = 在我们找到的每个错例中，都有某一行会让不剪枝的查找错过最优捷径。

## 太慢时的提示，每关一条。

judge-speed-survivors = 你是否把每根杆与其他所有的杆都比较了？或者每次用到距离都重新累加？
judge-speed-cycle-diameter = 每个幸存者是否都查看了其他所有幸存者？或者每次找搭档都从头开始？
judge-speed-unicycle-diameter = 你是否从每个结点都做了一次遍历，或枚举了每一对杆？或者每删一个叶子就把整个图重新看一遍？
judge-speed-surviving-shortcuts = 你是否把每条捷径与其他所有捷径都比较了？
judge-speed-diameter-with = 你是否枚举了每一对杆？捷径围成一个环，而第 2 关能在线性时间内处理一个环。
judge-speed-best-shortcut = 一行要探测多少次？一次探测又有多少工作量？

## 仅用于 Gradescope

# $file 是被评测的文件，$version 形如 3.10.12。
judge-file = 我们用 Python { $version } 评测了 { $file }。
# $files 是文件名。
judge-other-files = 这些文件没有被当作你的答案，但答案可以导入它们：{ $files }
judge-no-file = 没有找到 Python 文件或笔记本。请提交你的 answer.py。
# $files 是文件名。
judge-handed-in = 你提交了：{ $files }
judge-not-reached = 自动评测在执行到这项测试之前就结束了。
judge-no-mark = 这项测试未评测，所以它的 0 分不说明你的代码有问题。请重新提交，或询问老师。
