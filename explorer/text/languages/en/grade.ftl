### Marking a class's table. A teacher reads all of this.
### In any entry, $control names a setting: a flag of the command, or a control of the page.
### The names goal, met, why, same_as and points are columns, and stay as they are in every language.

# A column's $name, in a list.
grade-quoted = “{ $name }”

## The column "why", on a link

grade-no-answer = No answer was found in this row.
grade-unrecognised = No code or link could be read here, but the text may be what is left of one.
# $goal is what the link names as its goal.
grade-link-unknown-goal = The link is torn or wrong: there is no goal “{ $goal }”.
grade-link-without-values = This is the task's own link, without values. It was copied before
    anything was built, or its end is missing.
# The link has $found values, and its goal needs $wanted.
grade-link-torn = The link is torn or altered: it has { $found } { $found ->
        [one] value
       *[other] values
    }, not { $wanted }.
# A $value of the link lies outside $low to $high.
grade-link-altered = The link is altered: “{ $value }” is no whole number from { $low } to { $high }.
# Opens the reasons of a row with several goals. $met of the $goals were met.
grade-goals = { $met } of { $goals } met.
# One of those reasons. $goal is a name such as four-pops, and $why is one or more sentences.
grade-goal = { $goal }, { $is_met ->
        [yes] yes
       *[no] no
    }: { $why }
grade-goal-missing = Nothing was handed in for this goal.
# The row also holds an answer to a $goal that the teacher did not set.
grade-not-set = The answer to { $goal } does not count, because that was not set.
# The number of a $row.
grade-counts-instead = Row { $row } of the same student counts instead.
grade-other-row-better = Another row of this student may earn more.

## The column "why", on a homework code

# $right of the $tasks are right.
grade-tasks = { $right } of { $tasks } tasks right.
# A wrong task, by its $number and $title. $faults are the sentences below.
grade-task = Task { $number } ({ $title }): { $faults }
grade-task-blank = No answer.
# The student did not choose these $count $names.
grade-picks-missing = { $names } { $count ->
        [one] is
       *[other] are
    } missing.
# The student chose these $count $names, wrongly.
grade-picks-extra = { $names } { $count ->
        [one] does
       *[other] do
    } not belong.
# The $right number of a $task, and the $given one unless that $is_blank. $root is a vertex.
grade-number = { $task ->
        [weights] The height at { $root }
        [best] The diameter
       *[other] The length
    } is { $right }, { $is_blank ->
        [yes] and was left blank.
       *[no] not { $given }.
    }
# $cause tells why a code cannot be read. None of them means that an answer is wrong.
grade-code-unreadable = { $cause ->
        [cut] The code is torn: its end is missing.
        [headless] This looks like a torn code whose start is missing.
        [version] The code is of a version that this program does not know.
       *[changed] The code is torn or mistyped: it fails its check.
    } So its answers are unknown.
# Follows the sentence on a torn code. The whole one has $points right answers to the $tasks.
grade-code-beside = It may be meant to replace the code beside it, which has { $points } of
    { $tasks } tasks right.
# The row has this many different $codes.
grade-code-last = The row holds { $codes } different codes, and the last valid one was marked.
# $student is the id in the code.
grade-id-unchecked = The code was made for the id “{ $student }”, which was not checked.
# $student is the id in the code, and belongs to that $row.
grade-id-of-another = The code was made for the id “{ $student }”, which belongs to row { $row }.
    So it earns nothing.
# $student is the id in the code, and $expected the id of the row.
grade-id-unknown = The code was made for the id “{ $student }”, but this row has the id
    “{ $expected }”.
# $student is the id in the code.
grade-id-shared = Several rows hold a code for the id “{ $student }”, and nothing shows whose it is.
# The code has this $seed, and the teacher set the $expected one.
grade-other-seed = The code is for the homework of seed { $seed }, not { $expected }.
# The code has this $seed.
grade-seed-unknown = The code is for the homework of seed { $seed }, which may not be the one you set.
# Follows a doubt about the id. The code has $points right answers to the $tasks.
grade-would-earn = If it is this student's own, it has { $points } of { $tasks } tasks right.

## Notices

# The $rows that count, one for each student: $met, $not_met, of those the $blank, and the $repeated.
grade-summary = { $rows } { $rows ->
        [one] student
       *[other] students
    }: { $met } met, { $not_met } not met ({ $blank } without an answer), { $repeated } the same as
    another.
# The $mean of the rows' points, and what all tasks together are $worth.
grade-mean = The mean is { $mean } of { $worth } points.
# Ends the summary. So many students, $count, have no points yet.
grade-left = { $count } more { $count ->
        [one] is
       *[other] are
    } left for you to decide.
# The number of a $row.
grade-titles = Row { $row } was taken for the header, so the rows above it were not marked.
# The workbook has so many $sheets, and this $name is one of them.
grade-sheet = Of the workbook's { $sheets } sheets, “{ $name }” was marked.
# $control says whether the first row is a header.
grade-header-added = The first row holds an answer, so a header was added. If that row is the
    header, say so with { $control }.
# The $names of $count columns.
grade-columns-assumed = The answers were taken from the { $count ->
        [one] column
       *[other] columns
    } { $names }. To choose others, use { $control }.
# The $names of $count columns.
grade-columns-left-out = { $count ->
        [one] The column { $names } was left out, because it holds
       *[other] The columns { $names } were left out, because they hold
    } the teacher's text and not the students'. If that is wrong, use { $control }.
# The $names of columns.
grade-columns-alike = Every row has the same answer in { $names }. If that answer is your own, it
    should not be marked.
# $goals are names such as four-pops.
grade-goals-assumed = It was assumed that you set what most of the class handed in: { $goals }. To
    say what you set, use { $control }.
# The numbers of $count $rows.
grade-goals-other = Answers to anything else were not counted, in { $count ->
        [one] row
       *[other] rows
    } { $rows }.
# $control names what was set.
grade-goals-differ = No goal was handed in by most of the class, so each row was judged only on what
    it holds. To say what you set, use { $control }.
# $control names the column of ids.
grade-id-by-row = Each row was taken for another student. If a student may have several rows, name
    the column of ids with { $control }.
# $name is a column.
grade-id-assumed = The ids in the codes were checked against the column “{ $name }”. To choose
    another, use { $control }.
# $control names the column of ids.
grade-id-not-found = No column seems to hold the ids in the codes. So nobody has checked that each
    code is the student's own. Name the column of ids with { $control }.
# $name is a column.
grade-id-elsewhere = The column “{ $name }” holds more of the codes' ids than the one that you gave
    with { $control }.
# The $seed of the homework.
grade-seed-assumed = It was assumed that you set the seed { $seed }, which most codes have. To name
    another, use { $control }.
# $control names the seed.
grade-seeds-differ = The students' own codes do not show which seed you set, so none was marked. Name
    it with { $control }.
# These $rows have the id of one $student, and this $row is the one that counts.
grade-twice = Rows { $rows } are one student, “{ $student }”. Only row { $row } counts.
# The numbers of $count $rows.
grade-open = Decide { $count ->
        [one] row
       *[other] rows
    } { $rows } yourself. It is not clear what was earned there, so no points were filled in. The
    column “why” of the marks gives the cause.
# The column $name was filled in $count rows.
grade-into = The column “{ $name }” was filled in { $count } { $count ->
        [one] row
       *[other] rows
    }.
# The numbers of $count $rows.
grade-into-kept = The grade was left as it is in { $count ->
        [one] row
       *[other] rows
    } { $rows }, where the student is excused, or has a grade but no answer.
# The numbers of $count $rows.
grade-into-replaced = An earlier grade was replaced in { $count ->
        [one] row
       *[other] rows
    } { $rows }.
# Full marks are $most, and the table states this $maximum.
grade-into-below = Full marks are { $most }, but the table's maximum is { $maximum }. To scale the
    points, set { $control } to { $maximum }.
# The numbers of $count $rows.
grade-into-scale = Moodle will pass over the grade in { $count ->
        [one] row
       *[other] rows
    } { $rows }, which is not on the assignment's scale. Let the assignment take points instead.
# The numbers of $count $rows. The column of this $name has this $word there, for "no".
grade-into-locked = Moodle will pass over the grade in { $count ->
        [one] row
       *[other] rows
    } { $rows }, where “{ $name }” says “{ $word }”. Unlock it in the gradebook first, or remove
    its override.
# The numbers of $count $rows.
grade-into-dated = Moodle may pass over the new grade in { $count ->
        [one] row
       *[other] rows
    } { $rows }, since it reads the date of an earlier grade only in English. When you upload, allow
    it to update records that were modified more recently.
# $name is a column.
grade-into-elsewhere = Moodle will pass over all these grades. It reads only the column “{ $name }”.
# $name is a column. The quoted examples stay in English.
grade-into-total = Canvas will pass over all grades in “{ $name }”, since it takes that column for a
    total. Fill an assignment's column, and rename the assignment if its name holds words such as
    “Final Grade” or “Current Score”.
# The numbers of $count $rows.
grade-into-text = Text that a spreadsheet would compute got a ' in front, in { $count ->
        [one] row
       *[other] rows
    } { $rows }. In feedback or notes, the importer will keep that sign.

## Refusals

grade-table-empty = The table is empty.
# $most is the limit.
grade-table-too-large = The table has more than { NUMBER($most) } cells, which is the limit.
grade-table-binary = This is no table of text. Export the answers as CSV or xlsx.
# $line is a line of the file.
grade-table-open-quote = In the row that starts at line { $line }, a cell opens with a quotation
    mark and does not end with one. Mend it, or export the answers as xlsx.
# $cause is a library's own message.
grade-table-damaged = The workbook is damaged: { $cause }.
# The $name that was given, and the $known ones.
grade-goal-unknown = { $control }: there is no goal “{ $name }”. The goals are { $known }.
# The $name that was given, and the $known ones.
grade-column-unknown = { $control }: there is no column “{ $name }”. The table has { $known }.
# The columns of these $numbers all have this $name.
grade-column-twice = { $control }: the columns { $numbers } have the same name, “{ $name }”. Give a
    number instead.
# $name is a column.
grade-into-needed = { $control }: the column “{ $name }” holds the answers or the ids, so it cannot
    take the grades.
grade-into-no-answers = No row holds an answer, so no grades were filled in.
# $control names what was set.
grade-into-no-goals = No goal was handed in by most of the class, so full marks are not known. Say
    what you set with { $control }.
# Full marks are $most, and the table states this $maximum.
grade-into-above = Full marks are { $most }, which is more than the table's maximum of
    { $maximum }. To scale the points, set { $control } to { $maximum }.
# $into is the setting that names the column to fill.
grade-out-of-alone = { $control } scales the grades that are filled in, so it needs { $into }.
# $most is the limit.
grade-out-of-range = { $control } must be more than 0, and at most { NUMBER($most) }.
