### 由模型翻译，未经母语者审校。
### 批改全班的表格，供教师阅读。
### 各条目中的 $control 是一项设置：命令的选项或页面上的控件。
### goal、met、why、same_as 和 points 是列名，各语言相同。

# 列表中的列名 $name。
grade-quoted = “{ $name }”

## why 列：关于链接

grade-no-answer = 这一行中没有找到答案。
grade-unrecognised = 这里读不出作业码或链接，但这段文字可能是其残余部分。
# $goal 是链接中所写的构造题。
grade-link-unknown-goal = 链接残缺或有误：没有构造题“{ $goal }”。
grade-link-without-values = 这是题目本身的链接，不含数值。它是在动手构造之前复制的，或者末尾缺失了。
# 链接中有 $found 个数值，而题目需要 $wanted 个。
grade-link-torn = 链接残缺或被改动过：它有 { $found } 个数值，而不是 { $wanted } 个。
# 数值 $value 不在 $low 到 $high 之间。
grade-link-altered = 链接被改动过：“{ $value }”不是 { $low } 到 { $high } 之间的整数。
# 共 $goals 道构造题，达成 $met 道。
grade-goals = 共 { $goals } 题，达成 { $met } 题。
# $goal 是 four-pops 这样的名字，$is_met 表示是否达成，$why 是理由。
grade-goal = { $goal }，{ $is_met ->
        [yes] 达成
       *[no] 未达成
    }：{ $why }
grade-goal-missing = 这道构造题没有提交。
# $goal 是教师没有布置的题。
grade-not-set = { $goal } 没有布置，所以它的答案不计分。
# $row 是行号。
grade-counts-instead = 以同一名学生的第 { $row } 行为准。
grade-other-row-better = 这名学生的另一行可能得分更高。

## why 列：关于作业码

# 共 $tasks 题，答对 $right 题。
grade-tasks = 共 { $tasks } 题，答对 { $right } 题。
# 错题的题号 $number 和标题 $title。$faults 是下面的句子。
grade-task = 第 { $number } 题（{ $title }）：{ $faults }
grade-task-blank = 未作答。
# $names 是漏选的项。
grade-picks-missing = 漏选了 { $names }。
# $names 是多选的项。
grade-picks-extra = 多选了 { $names }。
# 题目 $task 的正确数值是 $right，学生填的是 $given，$is_blank 表示未填。$root 是结点。
grade-number = { $task ->
        [weights] { $root } 处的高度
        [best] 直径
       *[other] 长度
    }是 { $right }，{ $is_blank ->
        [yes] 学生未填。
       *[no] 而不是 { $given }。
    }
# $cause 是作业码无法读取的原因，都不表示答案有错。
grade-code-unreadable = { $cause ->
        [cut] 作业码残缺：缺少结尾。
        [headless] 这像是一个缺少开头的作业码。
        [version] 本程序不认识这个版本的作业码。
       *[changed] 作业码残缺或输入有误：校验未通过。
    }所以无法得知其中的答案。
# 接在关于残缺作业码的句子之后。完整的作业码在 $tasks 题中答对 $points 题。
grade-code-beside = 它可能是用来替换旁边那个作业码的，后者在 { $tasks } 题中答对了 { $points } 题。
# $codes 是不同作业码的个数。
grade-code-last = 这一行有 { $codes } 个不同的作业码，批改的是最后一个有效的。
# $student 是作业码中的学号。
grade-id-unchecked = 作业码是为学号“{ $student }”生成的，该学号未经核对。
# $student 是作业码中的学号，属于第 $row 行。
grade-id-of-another = 作业码是为学号“{ $student }”生成的，而该学号属于第 { $row } 行，所以不得分。
# $student 是作业码中的学号，$expected 是这一行的学号。
grade-id-unknown = 作业码是为学号“{ $student }”生成的，而这一行的学号是“{ $expected }”。
# $student 是作业码中的学号。
grade-id-shared = 有多行含有学号“{ $student }”的作业码，无法判断它属于谁。
# 作业码的种子是 $seed，教师布置的是 $expected。
grade-other-seed = 作业码对应种子 { $seed } 的作业，而不是种子 { $expected }。
# 作业码的种子是 $seed。
grade-seed-unknown = 作业码对应种子 { $seed } 的作业，这未必是你布置的那一份。
# 作业码在 $tasks 题中答对 $points 题。
grade-would-earn = 如果它确实属于这名学生，那么 { $tasks } 题中答对了 { $points } 题。

## 提示

# 共 $rows 名学生：达成 $met，未达成 $not_met，其中未作答 $blank，雷同 $repeated。
grade-summary = 共 { $rows } 名学生：{ $met } 人达成，{ $not_met } 人未达成（其中 { $blank } 人没有答案），{ $repeated } 人与别人相同。
# $mean 是平均分，$worth 是满分。
grade-mean = 平均分为 { $mean }，满分 { $worth }。
# $count 是尚无分数的学生人数。
grade-left = 另有 { $count } 人留待你决定。
# $row 是行号。
grade-titles = 第 { $row } 行被当作表头，所以它上面的行没有批改。
# 工作簿有 $sheets 张工作表，$name 是其中之一。
grade-sheet = 工作簿有 { $sheets } 张工作表，批改的是“{ $name }”。
grade-header-added = 第一行含有答案，所以补了一行表头。如果第一行就是表头，请用 { $control } 指明。
# $names 是列名。
grade-columns-assumed = 答案取自 { $names } 列。要选其他列，请用 { $control }。
# $names 是列名。
grade-columns-left-out = { $names } 列是教师的文字而不是学生的，所以未予批改。如果不对，请用 { $control }。
# $names 是列名。
grade-columns-alike = 每一行在 { $names } 列中的答案都相同。如果那是你自己的答案，就不应批改它。
# $goals 是 four-pops 这样的名字。
grade-goals-assumed = 已假定你布置的是班上多数人提交的题：{ $goals }。要指明布置的内容，请用 { $control }。
# $rows 是行号。
grade-goals-other = 第 { $rows } 行中其他题的答案没有计分。
grade-goals-differ = 没有哪道题是班上多数人都提交的，所以每行只按它含有的题评判。要指明布置的内容，请用 { $control }。
grade-id-by-row = 每一行都被当作不同的学生。如果一名学生可能有多行，请用 { $control } 指定学号列。
# $name 是列名。
grade-id-assumed = 作业码中的学号已与“{ $name }”列核对。要选其他列，请用 { $control }。
grade-id-not-found = 似乎没有哪一列含有作业码中的学号，所以未能核对作业码是否属于学生本人。请用 { $control } 指定学号列。
# $name 是列名。
grade-id-elsewhere = 与你用 { $control } 指定的列相比，“{ $name }”列含有更多作业码中的学号。
# $seed 是作业的种子。
grade-seed-assumed = 已假定你布置的是多数作业码所用的种子 { $seed }。要指定其他种子，请用 { $control }。
grade-seeds-differ = 从学生本人的作业码看不出你布置的是哪个种子，所以都没有批改。请用 { $control } 指定种子。
# 第 $rows 行的学号都是 $student，以第 $row 行为准。
grade-twice = 第 { $rows } 行是同一名学生“{ $student }”，只计第 { $row } 行。
# $rows 是行号。
grade-open = 请亲自决定第 { $rows } 行。无法确定那里应得多少分，所以没有填入分数。原因见批改结果的“why”列。
# $name 列填写了 $count 行。
grade-into = 已在“{ $name }”列填写 { $count } 行。
# $rows 是行号。
grade-into-kept = 第 { $rows } 行的成绩保持不变，因为学生获准免交，或已有成绩但没有答案。
# $rows 是行号。
grade-into-replaced = 第 { $rows } 行原有的成绩已被替换。
# 满分是 $most，表格中写的最高分是 $maximum。
grade-into-below = 满分是 { $most }，但表格的最高分是 { $maximum }。要折算分数，请把 { $control } 设为 { $maximum }。
# $rows 是行号。
grade-into-scale = Moodle 会忽略第 { $rows } 行的成绩，因为它不属于这项作业的等级。请把作业改为按分数评分。
# $rows 是行号。$name 列在那里写着表示“否”的 $word。
grade-into-locked = Moodle 会忽略第 { $rows } 行的成绩，那里的“{ $name }”是“{ $word }”。请先在成绩簿中解除锁定或取消覆盖。
# $rows 是行号。
grade-into-dated = Moodle 可能会忽略第 { $rows } 行的新成绩，因为它只能读懂英文的原成绩日期。上传时请允许更新较新修改过的记录。
# $name 是列名。
grade-into-elsewhere = Moodle 会忽略所有这些成绩，它只读取“{ $name }”列。
# $name 是列名。引号中的例子保持英文。
grade-into-total = Canvas 会把“{ $name }”列当作总计，从而忽略其中所有成绩。请填写某项作业的列；如果作业名称含有“Final Grade”或“Current Score”之类的字样，请先改名。
# $rows 是行号。
grade-into-text = 第 { $rows } 行中会被电子表格当作公式的文字，前面加了 '。如果它在评语或备注中，导入时会保留这个符号。

## 拒绝

grade-table-empty = 表格是空的。
# $most 是上限。
grade-table-too-large = 表格的单元格数超过了上限 { NUMBER($most) }。
grade-table-binary = 这不是文本表格。请把答案导出为 CSV 或 xlsx。
# $line 是文件中的行号。
grade-table-open-quote = 从第 { $line } 行开始的那条记录中，有个单元格以引号开头，却没有以引号结尾。请改正，或把答案导出为 xlsx。
# $cause 是程序库自己的信息。
grade-table-damaged = 工作簿已损坏：{ $cause }。
# $name 是给出的名字，$known 是已知的名字。
grade-goal-unknown = { $control }：没有构造题“{ $name }”。现有的构造题是 { $known }。
# $name 是给出的名字，$known 是已知的名字。
grade-column-unknown = { $control }：没有“{ $name }”列。表格中有 { $known }。
# 第 $numbers 列都叫 $name。
grade-column-twice = { $control }：第 { $numbers } 列同名，都叫“{ $name }”。请改用列号。
# $name 是列名。
grade-into-needed = { $control }：“{ $name }”列存放着答案或学号，不能用来填成绩。
grade-into-no-answers = 没有任何一行含有答案，所以没有填入成绩。
grade-into-no-goals = 没有哪道题是班上多数人都提交的，所以无法确定满分。请用 { $control } 指明布置的内容。
# 满分是 $most，表格中写的最高分是 $maximum。
grade-into-above = 满分是 { $most }，超过了表格的最高分 { $maximum }。要折算分数，请把 { $control } 设为 { $maximum }。
# $into 是指定成绩列的设置。
grade-out-of-alone = { $control } 用于折算填入的成绩，所以需要同时指定 { $into }。
# $most 是上限。
grade-out-of-range = { $control } 必须大于 0，且不超过 { NUMBER($most) }。
