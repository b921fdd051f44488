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
