"""Every guess about a table. Guesses only propose: the ranking decides.

`proposal` holds what is guessed, and `in_order` makes the guesses one after the other: `cutting`
(separator and tidying), `lines` (titles, header, footnotes), the shape (`contest`, `matrices`,
`shapes`) and `columns` (ends, root, length). Each fills in the likeliest value of what the options
leave open, and names the other values as changes of the options.
"""
