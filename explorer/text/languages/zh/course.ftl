### 由模型翻译，未经母语者审校。
### 课程页面的外框。页面本身是 Markdown。

## 页面下方的工具条

course-back = ← 上一页
course-contents = 目录
course-close = 关闭
course-full-screen = 全屏显示插图
# 用于手机。
course-next = 下一页 →
# $title 是下一页的标题。
course-next-is = 下一页：{ $title } →
# 在选读页的最后一页。$title 是它们所属页的标题。
course-return-to = 返回“{ $title }” →
# 用于手机。
course-return = 返回 →
# 共 $count 页中的第 $number 页。$way 是速览、完整或选读；课程只有一条路线时为 none。
course-position = { $way ->
        [short] 速览路线：{ $number } / { $count }
        [full] 完整路线：{ $number } / { $count }
        [side] 选读页 { $number } / { $count }
       *[none] { $number } / { $count }
    }
# $time 形如“20 分钟”。
course-time-left = 还需约 { $time }
# 一个按钮，页面在屏幕下方还有内容时显示。
course-more-below = 下面还有 ↓

## 课程的路线

# 目录中的标题。$way 是速览、完整或选读。
course-way = { $way ->
        [short] 速览路线
        [full] 完整路线
       *[side] 选读页
    }
# 共 $count 页，$time 形如“20 分钟”。
course-way-size = { $count ->
        [1] 约 { $time }
       *[other] { $count } 页，约 { $time }
    }
# 不足一小时，共 $minutes 分钟。
course-minutes = { $minutes } 分钟
# $hours 小时又 $minutes 分钟。
course-hours = { $minutes ->
        [0] { $hours } 小时
       *[other] { $hours } 小时 { $minutes } 分钟
    }
# 在完整路线的第一页。$size 形如“14 页，约 20 分钟”。
course-offer-short = 第一次来？可以先走速览路线（{ $size }）。
# 以下三条位于速览路线的结尾。
course-choose = 速览路线到此结束。接下来想做什么？
course-choose-own = 试试你自己的图
# $size 形如“60 页，约 2 小时”。
course-choose-full = 学习完整课程（{ $size }）
# 在页面底部，位于选读页的链接之前。
course-side-pages = 想了解更多：

## 页面上方

# $title 是链接所在页的标题。
course-back-to = ← 返回“{ $title }”
# $title 是读者上次看到的页的标题。
course-go-on = 从上次停下的地方继续：“{ $title }” →
course-back-to-lesson = ← 返回演示
# $id 来自地址。
course-no-page = 本课程没有页面“{ $id }”。请在“目录”中选择一页。
# 地址中写着 $field=$value。
course-bad-field = 地址中写着“{ $field }={ $value }”，但课程中没有这项内容。
# 离线课程每级只有 $most 道练习，改为显示种子 $seed。
course-no-seed = 这份课程只含种子 1 到 { $most }，应用中才有全部种子。现在显示的是种子 { $seed }。
course-goal-needs-app = 这道题需要在应用中完成，因为每次拖动后都要重新求解。命令“doat”可以启动应用。
course-open-in-app = 在应用中打开这道题。
# 离线课程中链接的悬停提示。
course-needs-app = 这会在应用中打开。命令“doat”可以启动应用。
course-lesson-needs-app = 这需要使用应用。命令“doat”可以启动应用。
course-no-scripts = 这里无法运行脚本，所以看不到插图。例如 Canvas 的文件预览就是如此。请下载文件，再用浏览器打开。
course-no-figure = 这里无法运行脚本，所以看不到本页的插图。
course-waiting = 插图加载中…
course-try-again = 重试

## 页面之中

course-proof = 证明
# 证明共 $count 步，这是第 $number 步。
course-step = 第 { $number } 步，共 { $count } 步
course-next-step = 下一步
course-previous-step = 上一步
# 插图等待读者作答时，代替“下一步”。
course-show-me = 演示给我看
# 最后一步之后，代替“下一步”。
course-close-proof = 收起证明
# $what 形如“引理 2”。
course-in-paper = 论文中：{ $what }
# 悬停提示。$what 形如“引理 3”。
course-counted-together = 在所有命题统一编号的版本中：{ $what }
# $kind 是定义、引理或定理，$number 是编号。
course-statement = { $kind ->
        [definition] 定义
        [lemma] 引理
       *[theorem] 定理
    } { $number }
# 索引的三列。
course-index-ours = 分类编号
course-index-theirs = 统一编号
course-index-claim = 本课程中
# 在术语表中，位于论文的术语之前。
course-paper-calls-it = 论文中：
# 离线课程的最后一页，含教师自己的图。
course-further-lessons = 更多演示
course-to-course = 前往课程

## 插图

# 以下三条供读屏软件使用。
course-figure = 插图
course-drawing = 图形
course-handles = 手柄
course-back-to-tree = ← 返回树
course-right = 答对了。
course-wrong = 还不对。
course-goal-met = 目标达成！
course-hint = 提示
course-hint-is = 提示：
course-model-answer = 参考答案
course-another = 再来一题
course-copy-link = 复制链接
course-link-copied = 链接已复制。
course-levels = 难度
# $level 是练习的级别。
course-level = 第 { $level } 级
# 共 $all 题，其中 $right 题一次答对。
course-tally = 一次答对：{ $right } / { $all }
