"""Every guess about a table. The ranking decides between what they propose.

`proposal` holds what is guessed, and `in_order` makes the guesses one after the other: `cutting`
(separator and tidying), `lines` (titles, header, footnotes), the shape (`lists`, `contest`,
`matrices`, `shapes`) and `columns` (ends, root, length). For a workbook, `sheets` comes first. Each
fills in the likeliest value of what the options leave open, and names the other values as changes
of the options. One that finds no likely value raises, which ends this proposal but not the others.
"""
