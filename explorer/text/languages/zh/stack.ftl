### 由模型翻译，未经母语者审校。
### 两种演示中图形旁的栈，以及关于它的预测。

stack-heading = 栈
# 栈太高时代替中间部分。省略了 $count 个元素。
stack-more = 另 { $count } 个
stack-question = 入栈、出栈还是丢弃？
# 选项。$new 是轮到的杆或捷径。
stack-push = { $new } 入栈
# 选项。$top 是栈顶。
stack-pop = { $top } 出栈
# 选项。$new 是轮到的杆或捷径。
stack-discard = 丢弃 { $new }
