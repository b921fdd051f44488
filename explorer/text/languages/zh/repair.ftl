### 由模型翻译，未经母语者审校。
### 最后一章的插图。每幅图对比论文中某一行的原文与修正。

repair-title = 对论文伪代码的一处修正
repair-as-printed = 原文
repair-repaired = 修正后
# $start 和 $end 是杆，$sum 是它们之间的行程。
repair-start-printed = { $start } 和 { $end } 都留在栈中。所以答案是它们的行程：{ $sum }。
# $pole 是栈中唯一的杆。
repair-end-printed = { $pole } 的回合一个接一个，永远得不到答案。
# $start 和 $end 是杆，$sum 是它们之间的行程。
repair-pair = 试过的行程中，最长的连接 { $start } 和 { $end }：{ $sum }。
# $kept 是捷径列表，$found 是其中之一，直径为 $diameter。
repair-search = 剪枝留下 { $kept }。查找停在 { $found }，Δ = { $diameter }。
# $left 和 $right 是捷径。$shrinks 表示候选区间会缩小。
repair-window = { $left } 和 { $right } 都是下降型。{ $shrinks ->
        [yes] 下一个候选区间只含 { $right }，所以查找结束。
       *[no] 下一个候选区间仍是这两条，所以查找永不结束。
    }
# 图形旁一栏的标题。
repair-side-window = 下个候选区间
# $formula 形如“min(4, 5) + 2 = 6”。$climbs 表示行程爬上了杆 $pole。
repair-beta = 公式给出 β = { $formula }。{ $climbs ->
        [yes] 这段行程一直走到 { $pole } 处的杆尖。
       *[no] 这段行程停在 { $pole }，没有到达杆尖。
    }
# $length 是图中路线的长度。$takes_shortcut 表示它走了捷径。
repair-alpha = 公式给出 α = { $length }。{ $takes_shortcut ->
        [yes] 可是没人会走这条路线，因为沿主链走更短。
       *[no] 行程直接沿主链走。
    }
# $edge 是新边，$start 和 $end 是结点，$length 是长度。
repair-no-help = 加上边 { $edge } 后，从 { $start } 到 { $end } 的行程仍然长 { $length }。
