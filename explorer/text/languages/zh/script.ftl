### 由模型翻译，未经母语者审校。
### 课程中各问题共用的文字。

# 答错之后。$hint 是完整的句子。
script-hint = 提示：{ $hint }
script-show-solution = 看答案
