### 由模型翻译，未经母语者审校。
### 每名学生各不相同的作业：网页版和纸质版。

# $seed 是给出的值。
homework-bad-seed = 种子必须是 0 到 2⁵³ − 1 之间的整数，不能是 { $seed }。
# 每道题 $task 的标题。
homework-task-title = { $task ->
        [weights] 求树的高度
        [pops] 模拟栈
        [survivors] 标出幸存者
        [farthest] 找出最远点对
        [critical] 选出关键点对
        [prune] 给一行剪枝
        [probe] 探测一条捷径
       *[best] 找出一行中的最优者
    }

## 题目。网页和纸上都用，所以不说“点击”。

# 新边 $edge（如 A–D）及其长度 $length。
homework-edge = { $edge } ({ $length })
# $roots 是环上的三个结点。
homework-weights = 每棵树折叠成一根杆。杆的高度是从树根到树中最远结点的距离。求 { $roots } 处各杆的高度。
homework-pops = 从 A 到 H 执行第一次扫描。只要栈顶的杆严格低于新杆的屋顶，就让它出栈。然后，若新杆严格低于栈顶的屋顶，就丢弃新杆，否则新杆入栈。每远离一个单位，屋顶下降 1。哪些杆出过栈？被丢弃的杆不算。
homework-survivors = 一根杆的杆尖只要不严格低于其他杆的屋顶，它就幸存。每远离一个单位，屋顶下降 1，而且屋顶会伸过断口。哪些杆幸存？
homework-farthest = 一段行程是从一根杆下来，沿环上较短的一侧走，再爬上另一根杆。哪两根杆之间的行程最长？它有多长？
# 接在配有坐标图的题目之后。
homework-ground = 两个字母之间的数是它们的距离。
# 四条新边 $edges 连接结点 $left 和 $right 的子树。
homework-critical = 新边 { $edges } 连接 { $left } 和 { $right } 的子树。从 { $left } 到 { $right } 的路线先下行到一条新边，走过它，再上行。哪条新边使这条路线最短？这时路线有多长？
homework-prune = 每个点表示从 A 到某个结点的捷径的长度。如果另一条捷径加上两个端点之间的步行距离，不比某条捷径长，后者就被支配。哪些捷径幸存？
# 捷径 $edge（如 B–G）及其长度 $length。
homework-probe = 给主链加上长为 { $length } 的捷径 { $edge }。行程是两根杆的杆尖之间的最短路线，没有杆的结点高度为 0。哪两个结点之间的行程最长？它有多长？
# $edges 是五条捷径及其长度。
homework-best = 捷径 { $edges } 幸存了下来，你可以加上其中一条。直径是这时两个杆尖之间的最长行程，没有杆的结点高度为 0。哪条捷径使直径最小？这个直径是多少？
# 位于题目 $task 的选项之前。
homework-choose = { $task ->
        [pops] 所有出过栈的杆：
        [survivors] 所有幸存者：
        [farthest] 这两根杆：
        [critical] 这条新边：
        [prune] 所有幸存者：
        [probe] 这两个结点：
       *[best] 这条捷径：
    }
# 位于题目 $task 要填的数之前。$root 是结点。
homework-number = { $task ->
        [weights] { $root } 处的高度：
        [best] 直径：
       *[other] 长度：
    }
# 以下三条供读屏软件描述图形。$edges 是边及其长度。
homework-describe-edges = 各边及其长度：{ $edges }。
# $poles 是结点及其高度。
homework-describe-poles = 各杆的高度：{ $poles }。
# $edges 是边及其长度。
homework-describe-new = 各新边及其长度：{ $edges }。

## 网页

homework-title = 作业：直径与捷径
homework-to-course = 返回课程
homework-welcome = 你会得到八道专属于你的题。四道关于基环树的直径，四道关于树的最优捷径。请备好纸笔。（本页中文由模型翻译，未经母语者审校。）
homework-welcome-code = 本页不会告诉你答案是否正确，也不会向任何地方发送数据。做完后你会得到一个简短的作业码，用来提交。浏览器会保存你的答案，所以可以中途离开，以后再继续。
homework-id = 你的学号
homework-id-help = 请输入老师要求的学号或其他编号。题目由它决定，用别的学号生成的作业码不得分。大小写和空格没有影响。
homework-start = 开始
homework-id-missing = 请先输入学号。
homework-id-too-long = 这个学号太长了。
# $student 是学号，$seed 是作业的种子。
homework-owner = 这些题属于学号 { $student }（种子 { $seed }）。
homework-change-id = 更改学号
# 共 $tasks 题中的第 $number 题，标题为 $title。
homework-heading = 第 { $number } 题（共 { $tasks } 题）：{ $title }
homework-tasks = 题目
# 供读屏软件使用：第 $number 题的按钮。
homework-step-done = 第 { $number } 题，已作答
# 供读屏软件使用：第 $number 题的按钮。
homework-step-open = 第 { $number } 题，未完成
homework-back = 上一题
homework-next = 下一题
homework-finish = 生成作业码
# $most 是作业码能容纳的最大的数。
homework-bad-number = 请输入 0 到 { $most } 之间的整数。
homework-not-kept = 这个浏览器不会保存你的答案。离开本页之前，请先生成作业码。
homework-hand-in = 提交作业码
homework-finished = 所有题都已作答。
# $numbers 是题号。
homework-unfinished = 未完成的题：{ $numbers }。你仍然可以提交，但这些题不得分。
homework-hand-in-how = 请复制完整的作业码，粘贴到老师收作业的地方。这样做了才算提交。
homework-hand-in-again = 修改答案后，作业码也会改变，这时请提交新的作业码。
homework-code = 你的作业码
homework-copy = 复制作业码
homework-copied = 作业码已复制。现在请把它粘贴到老师收作业的地方。
homework-copy-yourself = 这个浏览器不允许页面自动复制。作业码已选中，请手动复制。

## 纸质版

homework-page-of-cycles = 基环树的直径
homework-page-of-trees = 树的最优捷径
