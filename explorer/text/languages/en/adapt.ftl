### What a teacher hears about a course folder of their own.

# At the top of words.ftl. Its line breaks are kept.
adapt-words-advice =
    These are the sentences of the lessons, drills, sheets and controls. Reword any of them.
    Keep the id before the = sign. Indent each further line of an entry.
    A name in braces, with a $ sign, stands for a value. The comment above an entry explains it.
    Where an entry is deleted, the usual one is used. Leave the next line as it is.
# Each mistake or notice. $what is one or more whole sentences.
adapt-at = { $file }, line { $line }: { $what }
# After the first mistakes. $count are not told.
adapt-more-mistakes = { $count ->
        [one] There is one more mistake.
       *[other] There are { $count } more mistakes.
    }
adapt-until-mended = Until this is mended, the page shows the course as it was before.
# After an unknown name. $name is a known one that is spelt nearly the same.
adapt-did-you-mean = Did you mean “{ $name }”?

## Files. $name is a file as the course names it.

# $folder is what was given after --course.
adapt-no-course = There is no course.toml in “{ $folder }”. The command “doat course -o FOLDER” writes a course to edit.
# A chapter, a graph or a picture is missing.
adapt-no-file = There is no file “{ $name }” in the course's folder.
# The name is a full path or an address, or it leads out by ".." or a link.
adapt-outside = “{ $name }” is outside the course's folder. Copy the file into the folder, and name it from there.
# $most is in megabytes.
adapt-too-large = “{ $name }” is larger than { $most } MB.
# The system refuses to read it.
adapt-unreadable = “{ $name }” cannot be read.
# Its bytes suggest no encoding.
adapt-not-text = “{ $name }” is not plain text. Save it as UTF-8.
# A notice. $encoding is the one that the file's bytes suggest.
adapt-code-page = This file is not UTF-8, so it was read as { $encoding }. If some letters look wrong, save it as UTF-8.
# Of ![…](name).
adapt-no-picture = “{ $name }” is not a PNG, JPEG or GIF picture.

## course.toml

# $cause is the English message of the TOML reader.
adapt-broken-settings = This is not valid TOML ({ $cause }).
# $format is the version that this release reads.
adapt-format = This version of the explorer reads courses that say “format = { $format }”. A course with a higher number needs a newer explorer.
# $name is the key.
adapt-unknown-setting = There is no setting “{ $name }”. The settings are format, title, language and chapters.
adapt-no-title = The course needs a title in quotation marks, such as: title = "Shortcuts".
adapt-no-language = The language must be a code in quotation marks, such as: language = "en".
adapt-no-chapters = The course needs a list of files, such as: chapters = ["chapters/first.md"].
# $name is its file.
adapt-chapter-twice = The chapter “{ $name }” is listed twice.
adapt-no-pages = The course has no page. A page begins with a line such as “## My page”.

## Chapters

adapt-no-chapter-title = A chapter must begin with its title, in a line such as “# My chapter”.
adapt-outside-page = This text belongs to no page. Put a line such as “## My page” above it.
adapt-bad-heading = A page needs a title and an id, as in “## My page { "{" }#my-page{ "}" }”. An id has up to 60 small letters from a to z, digits and hyphens.
# $file and $line tell where the other page is.
adapt-id-twice = The id “{ $id }” is taken already, in line { $line } of { $file }.
adapt-misplaced-heading = A chapter has one “#” title, and a page's “##” title stands outside any box or list. For a smaller heading, use “###”.
# $name is figure, part, way, formerly, view or paper.
adapt-misplaced-setting = { $name ->
        [figure] A page has one line “figure:”, right below its title.
        [part] The line “part:” belongs right below the chapter's title.
        [way] The line “way:” belongs right below the title of a chapter or a page, and only once.
        [formerly] A page has one line “formerly:”, right below its title.
        [view] The line “view:” belongs in a proof, which follows the line “> ---” in a box.
       *[paper] The line “paper:” belongs in a box, whose lines begin with “>”.
    } To begin ordinary text with this word, put a backslash before the colon.
adapt-bad-former-id = “formerly:” takes the ids of dropped pages. An id has up to 60 small letters from a to z, digits and hyphens.
adapt-no-full-way = The course needs at least one page on the full way. Remove a line “way:”.
# $id follows "way: side of".
adapt-no-home = Side pages belong to a page of the full way or the short way, and “{ $id }” is no such page.
adapt-before-first-view = This proof has steps, so it must begin with a line “view:”.
adapt-view-without-figure = A line “view:” needs a page whose figure is a scene or a picture.
adapt-empty-step = This step has no text. Write its paragraph below the line “view:”.
# $figure is what follows "figure:".
adapt-unknown-figure = There is no figure “{ $figure }”. Write one of: scene NUMBER, scene NUMBER VIEW, picture NAME,
    lesson SAMPLE, lesson FILE, drill NAME, drill NAME level NUMBER, goal NAME, code STAGE, map, index, glossary.
# $name stands after the words $after, where only one of the list $known may stand.
adapt-one-of = “{ $name }” cannot follow “{ $after }”. The choices are { $known }.
# Of "figure: lesson … step $step".
adapt-no-step = This lesson has no step { $step }. Its last step is { $last }.
# $id follows the # of the link.
adapt-no-page = This link leads to the page “{ $id }”, which is not in the course. Remove the link, or bring the page back.
# $id follows "glossary:".
adapt-no-word = This link leads to the word “{ $id }”, which is not in the glossary.
# $address stands in the link's round brackets.
adapt-unknown-link = A link cannot lead to “{ $address }”. It may lead to #PAGE, to glossary:WORD, to an address such as ?sample=first-tree, or to https://….
# $formula is the LaTeX between the dollar signs.
adapt-broken-formula = The formula “{ $formula }” cannot be read. For a plain dollar sign, write \$.
# $command begins with a backslash.
adapt-unknown-command = A formula has the unknown command { $command }.
adapt-formula-in-title = A title is plain text, so a formula in it can hold only letters and signs, such as $\alpha$.
adapt-open-formula = A formula here lacks a dollar sign at one end. For a plain dollar sign, write \$.
adapt-open-comment = A comment begins with “<!--” and ends with “-->”, and this one does not.
adapt-open-code = This block of code never ends, so it swallows the pages below. Close it with the same marks that begin it.
adapt-loose-bold = Bold text may have no blank just inside its stars. For a plain star, write \*.
adapt-loose-heading = A title begins with “##” and a blank, as in “## My page”.
adapt-broken-link = This link cannot be read. Write [text](address), and %20 for each blank in the address.
adapt-uneven-table = This row of a table does not have as many cells as the table's first row. For a plain bar, write \|.
adapt-stray-id = Only a page, whose title begins with “##”, can have an id.
adapt-foreign-markdown = Chapters have no footnotes and no labelled boxes. For a box, begin each of its lines with “>”.
adapt-hiding-html = Chapters have no HTML, so students would see what this should hide. To fold text away, put it in a box, below a line “> ---”.
# A notice. $tag is such as </b>.
adapt-html = Chapters have no HTML, so “{ $tag }” is shown as it is typed.
# $line is the line as it should be.
adapt-misspelt-setting = This line would be shown as text. Did you mean “{ $line }”?

## words.ftl. $id is the entry's id.

# $cause is the English message of the Fluent reader.
adapt-broken-entry = This entry is broken ({ $cause }). An entry is “id = text”. Its further lines are indented, and each brace is closed.
adapt-indent-with-spaces = This line is indented with a tab or another special blank. Indent it with ordinary spaces.
# $most is the limit.
adapt-too-deep = This entry is nested too deeply. Braces may stand within each other up to { $most } deep.
# $most is the limit.
adapt-too-many-braces = This entry has more than { $most } pairs of braces.
# $most is the limit.
adapt-long-entry = This entry has a passage or a case of more than { $most } characters. Shorten it.
# $most is the limit.
adapt-long-number = This entry has a number of more than { $most } digits. To show it, write it without braces.
# $text stands in quotation marks within braces, and has a code that begins with \u or \U.
adapt-bad-escape = A code in “{ $text }” stands for no character that can be shown. Type the character itself.
# A notice.
adapt-no-entry = The explorer has no sentence “{ $id }”, so this entry is not used.
# Both differ from ours.
adapt-entry-twice = The entry “{ $id }” is reworded twice. Keep one of the two.
# $name is the unknown value. The entry has $count values, which are $known.
adapt-no-value = The sentence “{ $id }” has no value { $name }. { $count ->
        [0] It has no values at all.
       *[other] It has { $known }.
    }
# $name is the value inside NUMBER().
adapt-no-number = In the sentence “{ $id }”, ${ $name } cannot stand inside NUMBER().
# $name stands in square brackets.
adapt-no-variant = The sentence “{ $id }” has no case [{ $name }].
# $name is another entry, a term, an attribute or a function.
adapt-foreign-reference = The sentence “{ $id }” cannot use “{ $name }”. In braces, the name of a value begins with $.
adapt-outdated-entry = The entry was written for another version of the explorer, so the usual sentence is used.
# A notice. $ids are the first few of the $count entries.
adapt-missing-entries = { $count ->
        [one] words.ftl lacks the entry { $ids }, so the usual sentence is used.
       *[other] words.ftl lacks { NUMBER($count) } entries ({ $ids }), so the usual sentences are used for them.
    }
