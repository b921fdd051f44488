### 由模型翻译，未经母语者审校。
### 访客对随机实例提出的问题：若干个比较，如“survivors > 3”。

## 菜单

question-own = 自己提问
# $row 是比较的序号，从 1 起。
question-quantity = 量 { $row }
# $row 是比较的序号，从 1 起。
question-sign = 比较符 { $row }
# $row 是比较的序号，从 1 起。
question-other-side = 数或量 { $row }
# $row 是比较的序号，从 1 起。
question-number = 数值 { $row }
question-a-number = 数值
question-remove = 删除
question-where = 满足
question-and = 且
question-add = 添加条件
question-small-first = 从小规模找起
question-meanings = 这些量的含义

## 回答

# 试过的 $tried 个实例中有 $found 个满足。$is_none 表示一个也没有。
question-met = { $is_none ->
        [yes] 试过的 { NUMBER($tried) } 个实例都不满足条件。这并不能证明这样的实例不存在。
       *[no] { NUMBER($tried) } 个实例中有 { NUMBER($found) } 个满足条件。
    }
# 查找仍在进行。试过的 $tried 个实例中有 $found 个满足。
question-met-so-far = 目前 { NUMBER($tried) } 个中有 { NUMBER($found) } 个…

## 缩小实例

question-shrink = 把它缩小
question-shrinking = 正在合并结点、减小长度…
# 演示的标题。种子 $seed 的实例原有 $before 个结点，现有 $after 个。
question-shrunk = 种子 { $seed }，从 { $before } 个结点缩到 { $after } 个
# $question 是一个式子。
question-no-step = 对缩小所得的图，任何单独一步都不能在保持 { $question } 的同时让它更小。
# $name 是原图的名称。
question-shrunk-from = { $name }（已缩小）
question-does-not-hold = 所给的图不满足条件，无从缩小。

## 问题中的错误

# 第 $place 个字符处是 $given，而应是 $expected。
question-unexpected = 问题的第 { $place } 个字符处应是{ $expected }，而不是 { $given }。
# $place 紧接在最后一个字符之后，那里应是 $expected。
question-ends-early = 问题不完整：第 { $place } 个字符处应是{ $expected }。
question-expects-and = “and”或问题的结尾
# $signs 列出各个符号。
question-expects-sign = 符号 { $signs } 之一
question-expects-side = 一个量或一个数
question-expects-quantity = 一个量
# $most 是上限。
question-too-long = 一个问题最多有 { $most } 个比较。
# $given 是访客写的词，$kind 是树或基环树。
question-unknown = { $kind ->
        [tree] 树
       *[unicycle] 基环树
    }没有 { $given } 这个量。
# $name 是一个量的名称。
question-near = 是不是想写 { $name }？
# $names 列出各个量。
question-known = 可用的量有 { $names }。
# $given 是程序传入的值。
question-not-text = 问题应是关于图的函数，或“survivors > 3”这样的文本，而不是 { $given }。
