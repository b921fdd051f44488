### 由模型翻译，未经母语者审校。
### 演示的播放器。按钮的空间很小。

# 供读屏软件使用。
player-name = 演示播放器
player-drawing = 这一步的图
player-handles = 手柄
player-pseudocode = 伪代码
player-step = 步骤
player-chapter = 章节
player-speed = 速度
player-link = 链接
player-legend = 图例
player-variants = 图中显示的内容
player-in-paper = 用论文的记号表示

## 按钮。-tip 是悬停提示，并注明快捷键。

player-zoom-out = 缩小
player-zoom-out-tip = 缩小（−）
player-zoom-in = 放大
player-zoom-in-tip = 放大（+）
player-first = 第一步
player-first-tip = 第一步（Home）
player-back = 上一步
player-back-tip = 上一步（←）
player-play = 播放
player-pause = 暂停
player-play-tip = 播放或暂停（空格）
player-next = 下一步
player-next-tip = 下一步（→）
player-last = 最后一步
player-last-tip = 最后一步（End）
player-key-steps = 关键步骤
player-key-steps-tip = 跳过思路重复的步骤
player-predict = 预测
player-predict-tip = 每次决策之前先提问
player-code = 代码
player-code-tip = 显示伪代码
player-fold-all = 全部收起
player-unfold-all = 全部展开
player-copy-link = 复制链接
player-full-screen = 全屏
player-more = 更多
# 出现在树的第一行结束时，会开启“关键步骤”。
player-skip-repeats = 跳过重复的步骤
player-skip-repeats-notice = 从现在起，思路重复的步骤会被跳过。要看全部步骤，请关闭“关键步骤”。
# $key 是按钮的快捷键。
player-key-tip = 快捷键 { $key }
# 代替可能泄露答案的章名。$number 是章号。
player-chapter-number = 第 { $number } 章

## 理由

player-why = 为什么？
player-close = 关闭
player-in-course = 在课程中查看

## 预测

player-show-me = 看答案
player-right = 答对了。
# $choice 是学生的错误答案。
player-wrong = 答案不是“{ $choice }”。
player-nothing-to-predict = 这个演示中没有可预测的决策。
# 回答了 $answered 题，答对 $right 题。
player-score = 你回答了 { $answered } 题，答对 { $right } 题。
# 回答了 $answered 题，答对 $right 题，$open 题未答。
player-score-with-open = 你回答了 { $answered } 题，答对 { $right } 题，另有 { $open } 题未答。

## 链接

player-copied = 这一步的链接已复制。
player-copy-by-hand = 请复制这个链接：
player-too-large = 这个图太大，无法存入链接。请保存为文件，再分享文件。
player-save = 保存为文件

## 同样好的其他边

player-best-edges = 最优的边
player-best-edge = 最优边 { $number } / { $count }
player-previous-edge = 上一条最优边
player-next-edge = 下一条最优边
player-other-edge = 长为 { $length } 的新边 { $edge } 同样好，它也把直径降到 { $diameter }。
