### 由模型翻译，未经母语者审校。
### 页面的“教学”部分。

## 布置作业

teach-set = 布置作业
# 作业的种类 $kind。
teach-kind = { $kind ->
        [page] 网页作业（推荐）
        [paper] 纸质作业
        [worksheets] 课堂练习卷
       *[quiz] Canvas 测验
    }
# 每个种类 $kind 下方的说明。
teach-kind-about = { $kind ->
        [page] 一个可离线使用的文件。每名学生输入学号，得到八道专属的题，最后提交一个简短的作业码。
        [paper] 同样的题型，印成两页，分为多套编号的卷子，并附答案。
        [worksheets] 学生亲手画屋顶和山谷。许多套卷子有部分答案相同，所以更适合练习，不太适合评分。
       *[quiz] 由 Canvas 自动批改的数值题。
    }
teach-seed = 种子
teach-seed-about = 相同的种子给出相同的题。请为每个班选用不同的种子。
teach-variants = 套数
teach-make = 生成
teach-making = 正在生成文件…
teach-download-page = 下载网页
teach-download-quiz = 下载测验
teach-download-sheets = 下载卷子
teach-download-key = 下载答案
teach-download-key-table = 答案（CSV）
# 每个种类 $kind 的文件该怎么用。
teach-next = { $kind ->
        [page] 把文件放到课程主页上，或直接发给学生。告诉全班该输入什么学号，并用一个文本框收集作业码。
        [quiz] 在 Canvas 中把文件作为 QTI 包导入。
       *[other] 卷子可用 A4 或 Letter 纸黑白打印。
    }

## 批改。grade.ftl 中的提示会提到这些控件。

teach-mark = 批改交回的作业
teach-upload = 全班的答案（CSV 或 xlsx）
teach-mark-about = 请上传教学平台或表单导出的表格。其中可以是作业码，也可以是学生所构造例子的链接。返回的表格中，每行都有得分和理由。
teach-marking = 正在批改…
teach-goals = 布置的内容
teach-homework = 作业
# 构造题在链接中的名字 $name 及其标题 $title。
teach-goal = { $name }：{ $title }
teach-id = 学号列
teach-into = 要填写的列
teach-into-about = 在 Moodle 或 Canvas 的表格中选择成绩列，就能得到已填好分数、可直接导入的表格。
teach-no-column = 无
teach-out-of = 满分
teach-unscaled = 每题一分
teach-more = 更多设置
teach-columns = 答案列
teach-marked-seed = 作业的种子
teach-header = 第一行
# $is_header 表示第一行是表头。
teach-header-is = { $is_header ->
        [yes] 列名
       *[no] 一名学生
    }
teach-encoding = 编码
teach-encoding-about = 编码的名称，例如 utf-8、gb18030、big5 或 cp1252。
# 控件未设置时显示。
teach-found = 自动
# 列表中的列号 $number 和列名 $name。
teach-column = { $number }：{ $name }
teach-download-marks = 下载成绩
teach-download-import = 下载待导入的表格
