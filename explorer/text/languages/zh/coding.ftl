### 由模型翻译，未经母语者审校。
### 编程题：题面、代码模板和编辑器的控件。
### weights[k]、None 等代码中的名字在各语言中保持不变。

## 题面。每道题的题面位于样例上方，也是模板中相应函数的文档字符串。

coding-task-survivors = 找出环上幸存的杆。结点 k 处的杆高为 weights[k]，从 k 到下一个结点的边长为 lengths[k]。若 weights[u] > weights[v] + u 与 v 的距离，则杆 u 支配杆 v。返回杆不被支配的那些结点，顺序不限。
coding-task-cycle-diameter = 求环上两根杆的杆尖之间的最长行程。一段行程是从一根杆下来，沿环上较短的一侧走，再爬上另一根杆。参数与第 1 关相同。返回这段行程的长度。
coding-task-unicycle-diameter = 求基环树的直径。图有 n 个结点和 n 条边，每条边是一个元组 (u, v, length)。返回最长行程的长度。
coding-task-surviving-shortcuts = 找出一行中幸存的捷径。捷径 k 长为 costs[k]，右端点在主链上的位置是 offsets[k]，offsets 递增。若 costs[j] + 两个右端点之间的步行距离 ≤ costs[k]，则捷径 j 支配捷径 k。返回所有不被支配的 k，顺序不限。
coding-task-diameter-with = 给一条立着杆的链加一条捷径，求直径。结点 k 处的杆高为 weights[k]，从 k 到 k + 1 的边长为 lengths[k]。每根杆的高度都不超过它到链的任一端的距离。捷径连接 i 和 j（i < j），长为 cost。
coding-task-best-shortcut = 找出使树的直径最小的新边。树的每条边是一个元组 (u, v, length)。从 u 到 v 的新边长为 length(u, v)，可以与原有的边构成重边。返回任意一个最优的点对 (u, v)。若任何新边都不能让直径变小，返回 None。
# 每道题的题面之后接其中一句。
coding-time-linear = 函数必须在线性时间内完成。
coding-time-search = 函数必须在 n² log n 的时间内完成。
# 模板文件的开头。保留换行，每行不超过 32 个字。$command 是要输入的命令。
coding-starter =
    Wang 和 Zhao 的两个算法，分为六关。

    结点从 0 开始编号。长度都是正整数，杆的高度可以为 0。
    每个函数都可以调用它上面的函数。我们先测试函数的答案，
    再测试它的工作量增长得有多快。要在自己的电脑上运行测试，
    请输入：

        { $command }

## 编辑器旁

# 图的下方。$call 是 Python 调用，$answer 是返回值。
coding-example = { $call } 返回 { $answer }。
# 题面之后的链接，通往讲解它的那一页。
coding-idea = 查看思路。
# 最后一关的伪代码上方。$stage 是第 5 关的函数名。
coding-needs-the-pair = 这一关需要一样前几关都没有返回的东西。要决定保留哪一半，探测必须知道最长行程连接的是哪两根杆，而 { $stage } 只给出长度。所以请把第 2 关和第 5 关的工作移到辅助函数中，让它们同时返回这两根杆。
# 显示在第 4 关的伪代码上方。
coding-row-letters = 在伪代码中，L(s) 就是 costs[s]，x(s) 就是 offsets[s]。
# 标题及其后的说明。
coding-pseudocode = 伪代码
coding-counts-from-one = 这里结点从 1 编号，而 Python 中从 0 编号。
# 第 1、2 关伪代码的第一行及其细节。保留换行，每行不超过 44 个字母，一个汉字按两个计。
coding-positions = 沿环 v₁ … vₘ 走一圈
coding-positions-details =
    w(v) ← v 处的杆高
    x(v) ← 从 v₁ 走到 v 的长度
    lap ← 整个环的长度
    ahead(u, v) ← x(v) − x(u)，
      若 v₁ … vₘ 中 v 在 u 之前，再加 lap
    d(u, v) ← min(ahead(u, v), ahead(v, u))
# 第 3 关伪代码中的一行及其细节。
coding-across = 求带杆的环的最长行程
coding-across-details = across ← 这个环的 cycle_diameter
# 第 5 关的三行伪代码及其细节。
coding-probe-cycle = 捷径围成一个环
coding-probe-cycle-details =
    x(k) ← v₁ 到 vₖ 的距离
    D ← x(m)，即整条主链的长度
    用 vᵢ … vⱼ 和捷径构成环
    vᵢ 的高度取 x(i)，从而代表 v₁
    vⱼ 的高度取 D − x(j)，从而代表 vₘ
    两者之间的 vₖ 高度取 w(k)
    across ← 这个环的 cycle_diameter
    若 j = i + 1，环只有两个结点和两条边，
    不需要特殊处理。
coding-probe-tails = 行程也可能不离开一个尾段
coding-probe-tails-details =
    left ← x(k) + w(k) 的最大值，k ≤ i
    right ← w(k) + D − x(k) 的最大值，k ≥ j
coding-probe-result = 取这些行程中最长的
coding-probe-result-details = 直径 ← max(across, left, right)

## 控件，以及读屏软件读出的名称

coding-exercise = 编程题
coding-stages = 关卡
coding-picture = 样例
coding-verdict = 评测结果
coding-editor = 你的代码
coding-run = 运行
coding-run-keys = Ctrl + Enter
coding-stop = 停止
coding-progress = 进度
coding-keys = Tab 键用于缩进。要离开编辑器，先按 Esc，再按 Tab。
coding-show-example = 显示样例
coding-download = 下载
coding-no-storage = 浏览器无法在这里保存你的代码。离开之前请先下载。
# 一关的按钮。$number 是 1 到 6，$name 是函数名。
coding-stage = { $number }. { $name }
# 同一按钮在两项测试都通过后，读屏软件的读法。
coding-stage-passed = { $number }. { $name }，已通过

## 页面上的评测结果。评测程序自己的话在 judge.ftl 中。

coding-running = 运行中…
coding-stopped = 已停止。
# 两项测试的标题。$status 是“通过”“未通过”或“未评测”。
coding-answers = 答案：{ $status }。
# $status 同上。
coding-growth = 复杂度：{ $status }。
coding-show-line = 跳到该行
coding-lesson = 用这组输入逐步观看演示。
coding-all-passed = 六关全部通过。你已经写出了论文中的两个算法：线性时间求基环树的直径，以及求树的最优捷径。请下载代码，以便保存。
# $cause 是浏览器自己的信息。
coding-engine-failed = 浏览器中的 Python 出错了（{ $cause }）。这不是你的错。请下载代码，然后运行：doat check answer.py
coding-no-worker = Python 无法在本页中启动，所以你的代码未评测。显示本页的网站可能禁止这样做，例如开启了内容安全策略的 Canvas。请从别处打开课程，或者下载代码，然后运行：doat check answer.py
coding-slow-load = 你的文件加载太久，所以未评测。有些模块在浏览器中导入得很慢。请下载代码，然后运行：doat check answer.py
coding-slow-call = 有一次调用用时太久，所以你的代码未评测。它可能在等待什么，也可能是这台设备太慢。请下载代码，然后运行：doat check answer.py
# 增长曲线的下方。$shape 是输入的形状，如“没有杆的环”。
coding-plot = 各规模下的步数，输入是{ $shape }。
# 图中的虚线。$most 是倍数。
coding-plot-limit = 上限：首个步数的 { $most } 倍
# 图中的一个点：调用在 $steps 步后被终止。
coding-plot-over = 超过 { $steps }
# doat check 的最后一行。$count 项测试通过了 $passed 项。
coding-tests-passed = { $count } 项测试中通过了 { $passed } 项。
