### 由模型翻译，未经母语者审校。
### 基环树演示的各步。每步的文字大约能放三行。
### $total 是形如“4 + 5 + 9 = 18”的算式：下杆、沿环、上杆。

cycle-chapter-trees = 把树折叠成杆
cycle-chapter-first-scan = 第一次扫描
cycle-chapter-second-scan = 第二次扫描
cycle-chapter-pair = 最远点对
cycle-chapter-diameter = 直径

## 第一步以 cycle-question 结尾。

# $count 是结点数。
cycle-graph = 这个图有 { $count } 个结点，并且恰有一个环。
# 从树的演示进入时，查找正在探测第 $row 行的 $edge。
cycle-probe = 查找正在探测第 { $row } 行的捷径 { $edge }。
# $edge 形如“A–B”。
cycle-tree-with-shortcut = 加上<shortcut>捷径 { $edge }</shortcut> 后，树上恰有一个环。
cycle-question = 我们要找相距最远的两个结点。它们的距离就是<b>直径</b>。

## 折叠

# 环有 $count 个结点，长为 $length。$first 是第一个结点。
cycle-found = 先找出<cycle>环</cycle>：不断删去叶子，直到没有叶子为止。环上有 { $count } 个结点，环长为 { $length }。我们在 { $first } 处把环断开，再把它拉直。
# $deepest 是树中离 $root 最远的结点，距离为 $weight。
cycle-weight = { $root } 处的树中，最深的结点是 { $deepest }，它到 { $root } 的距离是 { $weight }。于是这棵树变成一根高为 { $weight } 的<b>杆</b>，立在拉直的环上的 { $root } 处。
# 以杆 $first 和 $second 之间的行程为例。
cycle-folded = 现在每棵树都折叠成了杆。两根杆之间的行程是：从第一根杆下来，沿环上较短的一侧走，再爬上第二根杆。例如，从 { $first } 到 { $second } 的行程是 { $total }。

## 扫描

# 图中画出了 $pole 的屋顶。
cycle-roofs = 我们想去掉那些矮得无关紧要的杆。给每根杆加一个<roof>屋顶</roof>，就像 { $pole } 上的这个。每远离一个单位，屋顶就下降 1。如果一根杆的杆尖严格低于某个屋顶，它就<b>被支配</b>，可以去掉。
# $new 是轮到的杆。
cycle-push-first = 轮到 { $new } 了。栈是空的，没有可以比较的杆。{ $new } 入栈。
# 用在预测之前，不能透露答案。栈顶 $top 在新杆 $new 之前 $distance 处，高度分别为 $top_height 和 $new_height。$half 是环长的一半。
cycle-compare = 新杆是 { $new }，高 { $new_height }。我们把它与栈顶的 { $top } 比较，后者高 { $top_height }。从 { $top } 向前到 { $new } 的距离是 { $distance }。半圈是 { $half }。
# 互不支配。$touches_roof 表示高度差恰为 $distance。
cycle-push = { $touches_roof ->
        [yes] 高度 { $new_height } 与 { $top_height } 之差恰好等于两杆的距离 { $distance }。所以一根杆刚好碰到另一根的屋顶，并不严格低于它。两根杆都保留，{ $new } 入栈。
       *[no] 高度 { $new_height } 与 { $top_height } 之差小于两杆的距离 { $distance }。所以谁也不在对方的屋顶之下，{ $new } 入栈。
    }
# $top 在 $new 之前 $distance 处，超过了半圈 $half。
cycle-push-far = 从 { $top } 向前到 { $new } 的距离超过了半圈：{ $distance } > { $half }。这两根杆从反方向走更近，所以不在这里比较。{ $new } 入栈。
# $inequality 形如“2 < 9 − 4”：$loser 的高度、$winner 的高度、两者的距离。$popped 表示 $loser 是栈顶。
cycle-dominated = 因为 { $inequality }，{ $loser } 在 { $winner } 的<roof>屋顶</roof>之下。所以 { $winner } 支配 { $loser }。{ $popped ->
        [yes] { $loser } 出栈，{ $winner } 的回合继续。
       *[no] 我们丢弃 { $loser }，栈保持不变。
    }
# 两个标记分别点亮断口和它后面的半圈。
cycle-second-scan = 屋顶可以伸过<cut>断口</cut>，而第一次扫描看不到这一点。所以我们再走<lap>半圈</lap>。这半圈里的杆只要还在栈中，就有第二个回合。
# $pole 得到第二个回合。
cycle-lift = { $pole } 在栈底，并且位于断口之后的半圈以内。所以我们把 { $pole } 从栈底取出，让它作为新杆进行第二个回合。

## 巡查

# $survivors 是杆的列表。$all_survive 表示所有杆都幸存。
cycle-survivors = 两次扫描都结束了。栈中就是<b>幸存者</b>：{ $survivors }。它们都够得着<skyline>天际线</skyline>，也就是所有屋顶的上边缘。{ $all_survive ->
        [yes] 这个图中没有被支配的杆。
       *[no] 其余的杆都在屋顶之下。
    }
# $pole 是第一个幸存者。
cycle-sweep = 现在从 { $pole } 开始<b>巡查</b>各个幸存者，为每一个找最佳搭档。离得更远的幸存者作搭档绝不会更差。所以只需试紧挨<opposite>对径点</opposite>的两个幸存者，每侧一个。
# $pole 是当前的幸存者。后面每个方向一句，最后是 cycle-best。
cycle-turn = 我们为 { $pole } 找最佳搭档。
# $partner 是对径点之前的最后一个幸存者，$clockwise 表示顺时针。
cycle-partner = { $clockwise ->
        [yes] 顺时针方向，到 { $partner } 的行程是 { $total }。
       *[no] 逆时针方向，到 { $partner } 的行程是 { $total }。
    }
# $clockwise 表示顺时针。
cycle-no-partner = { $clockwise ->
        [yes] 顺时针方向，对径点之前没有幸存者。
       *[no] 逆时针方向，对径点之前没有幸存者。
    }
# $best 是目前最长的行程。$is_new 表示它是这一步找到的。
cycle-best = { $is_new ->
        [yes] 目前最长的行程更新为 { $best }。
       *[no] 目前最长的行程仍是 { $best }。
    }
# 巡查的结果是杆 $first 和 $second。
cycle-farthest = 每个幸存者都试过了。杆的<b>最远点对</b>是 { $first } 和 { $second }，它们的行程是 { $total }。
# 代替巡查。$partner 是离 $survivor 最远的杆。
cycle-lone = { $survivor } 是唯一的幸存者，所以它是<b>最远点对</b>的一端。它的搭档必然是被支配的杆，所以我们把其余的杆都试一遍。最长的行程通往 { $partner }，长为 { $total }。

## 答案

cycle-no-trees = 行程也可能不离开一棵树。但这个图中每根杆的高度都是 0，所以这样的行程不会更长。
# $width 是树内最长的行程，在 $root 处的树中；$across 是杆之间最长的行程。$wins 表示 $width 更大。
cycle-widest = 行程也可能不离开一棵树。这样的行程中，最长的在 { $root } 处的树里，长为 { $width }。{ $wins ->
        [yes] 它超过了最远点对的行程 { $across }。
       *[no] 它没有超过最远点对的行程 { $across }。
    }
# $first 和 $second 是最长行程的两端，$length 是其长度。后接一句结语。
cycle-diameter = 所以直径是 { $length }，即从 { $first } 到 { $second } 的行程。
cycle-ending-linear = 每个结点只被查看了几次，所以整个算法只用了线性时间。
# $edge 和 $row 同 cycle-probe。
cycle-ending-probe = 这就是查找在第 { $row } 行探测 { $edge } 时得到的数。
cycle-ending-shortcut = 这就是树加上这条捷径后的直径。
