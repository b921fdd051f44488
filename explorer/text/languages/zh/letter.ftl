### 由模型翻译，未经母语者审校。
### 论文中的希腊字母，每个代表一类行程。

# 图形旁的一栏中，字母 $kind 的下方。$first 和 $last 是主链的两端。
letter-meaning = { $kind ->
        [alpha] 从 { $first } 到 { $last }
        [gamma] 从环内或右尾段到 { $last }
        [beta] 从 { $first } 到环内
        [delta] 两端都在环内
       *[lambda] 从 { $first } 到左尾段
    }
# 同上，完整的说法。
letter-in-full = { $kind ->
        [alpha] 从 { $first } 到 { $last }
        [gamma] 从环内或右尾段的杆到 { $last }
        [beta] 从 { $first } 到环内的杆
        [delta] 环内两根杆之间
       *[lambda] 从 { $first } 到左尾段的杆
    }

## 字母的悬停提示

letter-diameter = Δ 是加上这条捷径后的直径，即五类行程中最长的。
# $kind 是字母。
letter-kind = { $kind ->
        [alpha] α 是从主链左端到主链右端的最长行程。
        [gamma] γ 是从环内或右尾段的杆到主链右端的最长行程。
        [beta] β 是从主链左端到环内的杆的最长行程。
        [delta] δ 是环内两根杆之间的最长行程。
       *[lambda] λ 是从主链左端到左尾段的杆的最长行程。
    }
# 接在上句之后。$trend 是该字母的趋势。
letter-trend = { $trend ->
        [falling] 捷径的右端点右移时，这段行程不会变长。
        [rising] 捷径的右端点右移时，这段行程不会变短。
       *[level] 捷径的右端点右移时，这段行程保持不变。
    }
