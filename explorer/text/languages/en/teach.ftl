### The part Teach of the page.

## Setting work

teach-set = Set the work
# Each $kind of work.
teach-kind = { $kind ->
        [page] Homework as a web page (recommended)
        [paper] Homework on paper
        [worksheets] Worksheets for the classroom
       *[quiz] A quiz for Canvas
    }
# Under each $kind.
teach-kind-about = { $kind ->
        [page] One file that works offline. Each student types an id, gets eight tasks of their own,
            and hands in a short code.
        [paper] The same kinds of task on two pages, in numbered variants with a key.
        [worksheets] Students draw the roofs and valleys themselves. Many variants have some of the
            same answers, so these suit practice better than marks.
       *[quiz] Numeric questions that Canvas marks by itself.
    }
teach-seed = Seed
teach-seed-about = The same seed gives the same tasks. Take another seed for each class.
teach-variants = Variants
teach-make = Make it
teach-making = Making the files…
teach-download-page = Download the page
teach-download-quiz = Download the quiz
teach-download-sheets = Download the sheets
teach-download-key = Download the key
teach-download-key-table = The key as CSV
# What to do with the files of each $kind.
teach-next = { $kind ->
        [page] Put the file on your course page, or send it round. Tell the class which id to type,
            and collect the codes in a text field.
        [quiz] In Canvas, import the file as a QTI package.
       *[other] The sheets print in black and white, on A4 or Letter.
    }

## Marking. The notices of grade.ftl name these controls.

teach-mark = Mark what comes back
teach-upload = The class's answers, as CSV or xlsx
teach-mark-about = Give the table that your course system or form exports. It may hold homework
    codes, or links to examples that students have built. You get it back with points and reasons
    in each row.
teach-marking = Marking…
teach-goals = What you set
teach-homework = The homework
# A goal, by the $name in its links and by its $title.
teach-goal = { $name }: { $title }
teach-id = Column of ids
teach-into = Column to fill
teach-into-about = Choose the column of grades in a table from Moodle or Canvas. You then get that
    table with the points filled in, ready to import.
teach-no-column = None
teach-out-of = Full marks
teach-unscaled = One point for each task
teach-more = More settings
teach-columns = Columns of answers
teach-marked-seed = Seed of the homework
teach-header = First row
# Whether the first row $is_header.
teach-header-is = { $is_header ->
        [yes] Names of columns
       *[no] A student
    }
teach-encoding = Encoding
teach-encoding-about = A name such as utf-8, cp1250, shift_jis or gb18030.
# Stands in a control that has not been set.
teach-found = Automatic
# A column's $number and $name, in a list.
teach-column = { $number }: { $name }
teach-download-marks = Download the marks
teach-download-import = Download the table to import
