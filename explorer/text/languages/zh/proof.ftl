### 由模型翻译，未经母语者审校。
### 分步证明的插图。证明的步骤本身在各章的文件中。

proof-title-top = 为什么只看栈顶？
proof-title-scans = 两次扫描找出幸存者
proof-title-move = 一次移动解释所有趋势

## 只看栈顶

# $winner 和 $loser 是杆。
proof-dominates = 杆 { $winner } 支配 { $loser }。
# $first 和 $second 是杆。
proof-neither = { $first } 与 { $second } 互不支配。
# 接上句。$is_clean 表示栈是干净的。
proof-clean = { $is_clean ->
        [yes] 栈是干净的。
       *[no] 所以这个栈不干净。
    }

## 两次扫描

# 两个按钮上的文字。
proof-first-scan = 第一次扫描之后
proof-second-scan = 第二次扫描之后
# $poles 是从栈底到栈顶的列表。$is_done 表示两次扫描都已结束。
proof-stack = 从栈底到栈顶依次是 { $poles }。{ $is_done ->
        [yes] 它们就是幸存者。
       *[no] 其中有被支配的杆。
    }
# $left 和 $right 是杆，相距 $gap。$half 是环长的一半。
proof-gap = 杆 { $right } 在 { $left } 右边 { $gap } 处。{ $is_near ->
        [yes] 半圈是 { $half }，所以没有超过半圈。
       *[no] 半圈是 { $half }，所以超过了半圈。
    }
# 长为 $half 的一段下方的标签。
proof-half-label = 前一半：{ $half }
# $early 和 $late 是杆。
proof-halves = 杆 { $early } 在环的前一半，而 { $late } 不在。

## 新边与它的捷径

# $start 和 $end 是结点，另外两个是长度。
proof-both-trips = 从 { $start } 到 { $end } 的行程，加捷径时是 { $with_shortcut }，加新边时是 { $with_edge }。
# 接上句。
proof-edge-helps = 所以新边缩短了这段行程。
# 接同一句。$length 是加捷径时从 R 出发的行程长度。
proof-too-short = 可是我们需要不短于 { $length } 的行程。
# $length 和 $walk 是长度。
proof-walk = 捷径 { $shortcut } 长为 { $length }，它两端之间的步行长为 { $walk }。
# $start 是新边的一端，$root 是它上方的根。
proof-detour = 从 { $start } 直接上行到 { $root } 是 { $climb }，经过新边绕行是 { $sum }。

## 趋势

# 证明把 $step 和 $change 记作 s 和 c。
proof-step = 这里 s = { $step }，c = { $change }。
# $start 和 $end 是杆，$old 和 $new 是长度。
proof-moved-trip = 从 { $start } 到 { $end } 的行程原来是 { $old }，现在是 { $new }。
proof-both-survive = 两条捷径都幸存。
# $shortcut 形如“C–G”。
proof-dropped = 剪枝会去掉 { $shortcut }。
# $along 和 $across 是长度。
proof-routes = 沿主链的路线长为 { $along }，走捷径的路线长为 { $across }。
