### 由模型翻译，未经母语者审校。
### 教师使用自己的课程文件夹时看到的提示。

# 位于 words.ftl 的开头，保留换行。
adapt-words-advice =
    这里是演示、练习、练习卷和控件中的语句，每一条都可以改写。
    请保留等号前的 id。条目的后续各行要缩进。
    花括号中以美元符号开头的名字代表一个值，条目上方的注释解释了它的含义。
    删去的条目会使用默认语句。请勿改动下一行。
# 每条错误或提示。$what 是完整的句子。
adapt-at = { $file } 第 { $line } 行：{ $what }
# $count 是未列出的错误数。
adapt-more-mistakes = 另外还有 { $count } 处错误。
adapt-until-mended = 改正之前，页面仍显示先前的课程。
# $name 是拼写相近的已知名字。
adapt-did-you-mean = 你是想写“{ $name }”吗？

## 文件。$name 是课程中所写的文件名。

# $folder 是 --course 后面的参数。
adapt-no-course = “{ $folder }”中没有 course.toml。命令“doat course -o FOLDER”可以生成一份可编辑的课程。
adapt-no-file = 课程文件夹中没有文件“{ $name }”。
adapt-outside = “{ $name }”在课程文件夹之外。请把它复制到文件夹中，并使用相对于该文件夹的路径。
# $most 的单位是 MB。
adapt-too-large = “{ $name }”超过了 { $most } MB。
adapt-unreadable = 无法读取“{ $name }”。
adapt-not-text = “{ $name }”不是纯文本。请以 UTF-8 编码保存。
# $encoding 是根据文件内容推测出的编码。
adapt-code-page = 该文件不是 UTF-8 编码，已按 { $encoding } 读取。如果出现乱码，请以 UTF-8 编码保存。
adapt-no-picture = “{ $name }”不是 PNG、JPEG 或 GIF 图片。

## course.toml

# $cause 是 TOML 解析器的英文信息。
adapt-broken-settings = 这不是合法的 TOML（{ $cause }）。
# $format 是本版本能读取的格式版本。
adapt-format = 本程序只能读取写有“format = { $format }”的课程。格式版本更高的课程需要更新的程序。
# $name 是键名。
adapt-unknown-setting = 没有“{ $name }”这项设置。可用的设置是 format、title、language 和 chapters。
adapt-no-title = 课程需要一个写在英文引号中的标题，例如：title = "捷径"。
adapt-no-language = 语言必须是写在英文引号中的代码，例如：language = "zh"。
adapt-no-chapters = 课程需要一个文件列表，例如：chapters = ["chapters/first.md"]。
# $name 是该章的文件。
adapt-chapter-twice = 章节“{ $name }”列出了两次。
adapt-no-pages = 课程中没有页面。每一页以“## 我的页面”这样的一行开头。

## 章节

adapt-no-chapter-title = 每章必须以标题开头，例如“# 我的章节”。
adapt-outside-page = 这段文字不属于任何页面。请在它上方加上“## 我的页面”这样的一行。
adapt-bad-heading = 页面需要标题和 id，例如“## 我的页面 { "{" }#my-page{ "}" }”。id 最多 60 个字符，只能含小写字母 a 到 z、数字和连字符。
# $file 和 $line 指出另一页的位置。
adapt-id-twice = id“{ $id }”已被 { $file } 第 { $line } 行占用。
adapt-misplaced-heading = 每章只有一个“#”标题，页面的“##”标题不能放在方框或列表中。更小的标题请用“###”。
# $name 是 figure、part、way、formerly、view 或 paper。
adapt-misplaced-setting = { $name ->
        [figure] 每页只有一行“figure:”，紧接在页标题之下。
        [part] “part:”一行应紧接在章标题之下。
        [way] “way:”一行应紧接在章标题或页标题之下，且只写一次。
        [formerly] 每页只有一行“formerly:”，紧接在页标题之下。
        [view] “view:”一行应放在证明中，证明位于方框内“> ---”一行之后。
       *[paper] “paper:”一行应放在方框中，方框的各行以“>”开头。
    }如果普通文字要以这个词开头，请在冒号前加一个反斜杠。
adapt-bad-former-id = “formerly:”后面应写已删去页面的 id。id 最多 60 个字符，只能含小写字母 a 到 z、数字和连字符。
adapt-no-full-way = 课程的完整路线上至少要有一页。请删去一行“way:”。
# $id 写在“way: side of”之后。
adapt-no-home = 选读页必须属于完整路线或速览路线上的某一页，而“{ $id }”不是这样的页面。
adapt-before-first-view = 这个证明是分步的，所以必须以一行“view:”开头。
adapt-view-without-figure = 只有插图是 scene 或 picture 的页面才能使用“view:”。
adapt-empty-step = 这一步没有文字。请在“view:”一行下面写出它的段落。
# $figure 是“figure:”后面的内容。
adapt-unknown-figure = 没有插图“{ $figure }”。可用的写法有：scene 编号、scene 编号 视图、picture 名称、lesson 示例、lesson 文件、drill 名称、drill 名称 level 级别、goal 名称、code 阶段、map、index、glossary。
# $name 写在 $after 之后，而那里只能写 $known 中的一项。
adapt-one-of = “{ $after }”后面不能写“{ $name }”。可选的有 { $known }。
# $step 是所写的步数，$last 是最后一步。
adapt-no-step = 这个演示没有第 { $step } 步，最后一步是第 { $last } 步。
# $id 是链接中 # 后面的部分。
adapt-no-page = 这个链接指向页面“{ $id }”，但课程中没有这一页。请删去链接，或恢复该页。
# $id 是“glossary:”后面的部分。
adapt-no-word = 这个链接指向术语“{ $id }”，但术语表中没有它。
# $address 是链接圆括号中的内容。
adapt-unknown-link = 链接不能指向“{ $address }”。它可以指向 #页面、glossary:术语、?sample=first-tree 这样的地址，或 https://…。
# $formula 是美元符号之间的 LaTeX。
adapt-broken-formula = 无法解析公式“{ $formula }”。普通的美元符号请写作 \$。
# $command 以反斜杠开头。
adapt-unknown-command = 公式中有未知命令 { $command }。
adapt-formula-in-title = 标题是纯文本，其中的公式只能含字母和符号，例如 $\alpha$。
adapt-open-formula = 这里的公式有一端缺少美元符号。普通的美元符号请写作 \$。
adapt-open-comment = 注释应以“<!--”开头、以“-->”结束，而这条注释不是这样。
adapt-open-code = 这个代码块没有结束，因此吞掉了下面的页面。请用与开头相同的符号结束它。
adapt-loose-bold = 粗体文字的星号内侧不能有空格。普通的星号请写作 \*。
adapt-loose-heading = 标题以“##”和一个空格开头，例如“## 我的页面”。
adapt-broken-link = 无法解析这个链接。请写成 [文字](地址)，地址中的空格写作 %20。
adapt-uneven-table = 表格这一行的单元格数与第一行不同。普通的竖线请写作 \|。
adapt-stray-id = 只有页面才能有 id，页面的标题以“##”开头。
adapt-foreign-markdown = 章节不支持脚注和带标签的方框。若要方框，请让它的每一行以“>”开头。
adapt-hiding-html = 章节不支持 HTML，所以学生会看到这里本应隐藏的内容。若要折叠文字，请把它放在方框内“> ---”一行之下。
# 一条提醒。$tag 形如 </b>。
adapt-html = 章节不支持 HTML，所以“{ $tag }”会原样显示。
# $line 是这一行应有的写法。
adapt-misspelt-setting = 这一行会被当作普通文字显示。你是想写“{ $line }”吗？

## words.ftl。$id 是条目的 id。

# $cause 是 Fluent 解析器的英文信息。
adapt-broken-entry = 这个条目有误（{ $cause }）。条目的格式是“id = 文字”，后续各行要缩进，花括号要成对。
adapt-indent-with-spaces = 这一行用制表符或其他特殊空白缩进。请改用普通的半角空格。
# $most 是上限。
adapt-too-deep = 这个条目嵌套得太深。花括号最多可以嵌套 { $most } 层。
# $most 是上限。
adapt-too-many-braces = 这个条目的花括号超过了 { $most } 对。
# $most 是上限。
adapt-long-entry = 这个条目中有一段文字或一个分支超过了 { $most } 个字符。请缩短它。
# $most 是上限。
adapt-long-number = 这个条目中有一个超过 { $most } 位的数。若要显示它，请不要加花括号。
# $text 是花括号内引号中的文字，含有以 \u 或 \U 开头的编码。
adapt-bad-escape = “{ $text }”中有一个编码不代表任何可显示的字符。请直接输入该字符。
adapt-no-entry = 程序中没有语句“{ $id }”，所以这个条目不会用到。
adapt-entry-twice = 条目“{ $id }”被改写了两次。请只保留一个。
# $name 是未知的值。该条目有 $count 个值，即 $known。
adapt-no-value = 语句“{ $id }”没有 { $name } 这个值。{ $count ->
        [0] 它不含任何值。
       *[other] 它的值有 { $known }。
    }
# $name 是 NUMBER() 中的值。
adapt-no-number = 在语句“{ $id }”中，${ $name } 不能放在 NUMBER() 里。
# $name 写在方括号中。
adapt-no-variant = 语句“{ $id }”没有 [{ $name }] 这个分支。
# $name 是其他条目、术语、属性或函数。
adapt-foreign-reference = 语句“{ $id }”不能使用“{ $name }”。在花括号中，值的名字以 $ 开头。
adapt-outdated-entry = 这个条目是为其他版本的程序写的，所以改用默认语句。
# $ids 是这 $count 个条目中的前几个。
adapt-missing-entries = words.ftl 缺少 { NUMBER($count) } 个条目（{ $ids }），这些条目改用默认语句。
