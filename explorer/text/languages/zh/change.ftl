### 由模型翻译，未经母语者审校。
### 如果改一改呢？演示图上方的那一行，以及各长度上的控制点。

change-hint = 如果改一改呢？拖动任一长度，或点击它后输入新值。
change-undo = 撤销
change-reset = 复原
change-reset-tip = 撤销全部改动

change-edge-handle = 边 { $edge } 的长度
change-shortcut-handle = 捷径 { $edge } 的长度
change-pole-handle = 杆 { $pole } 的高度

change-length = { $kind ->
        [shortcut] 捷径 { $edge }：{ $old } → { $new }。
       *[edge] { $edge }：{ $old } → { $new }。
    }
change-leaf = { $root } 长出叶子 { $leaf }：0 → { $new }。

change-survives = { $poles } 现在幸存。
change-dominated = { $poles } 现在被支配。
change-diameter = { $stays ->
        [yes] 直径仍为 { $new }。
       *[no] 直径 { $old } → { $new }。
    }
change-tree = { $stays ->
        [yes] 树的直径仍为 { $new }。
       *[no] 树的直径：{ $old } → { $new }。
    }
change-with-it = { $stays ->
        [yes] 加上它后直径仍为 { $new }。
       *[no] 加上它后的直径：{ $old } → { $new }。
    }
change-best = { $stays ->
        [yes] 加上最优捷径后仍为 { $new }。
       *[no] 加上最优捷径后：{ $old } → { $new }。
    }
change-edge = 搜索现在找到 { $edge }。
change-no-gain = 现在任何捷径都没有帮助。

change-no-such-step = 你所在的那一步不再发生。
change-no-row = 不再有从那个结点开始的行。
change-not-compared = { $new } 不再与 { $top } 比较。
change-no-round = 这一行的搜索不再有第 { $round } 轮。
change-no-turn = { $pole } 不再有这一轮次。
change-earlier-step = 所以这里显示更早的一步。

change-not-a-length = “{ $given }”不能用作这里的长度。请输入不小于 { $least } 的数。
change-too-many = 一个演示最多容纳 { $most } 次改动。请按“复原”，或在“导出”中保存该图再打开那个文件。
change-too-large = 再加一个叶子会超过 { $most } 个结点，无法生成演示。
