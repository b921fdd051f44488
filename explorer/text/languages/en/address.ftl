### Shown above the page when its address cannot be followed. A field's name is never translated.

# $name is a field, $known lists what it may hold, and $given is what it holds, in quotes.
address-one-of = In the address, '{ $name }' must be one of { $known }, not { $given }.
# $name is a field, and $given is what it holds, in quotes.
address-number = In the address, '{ $name }' must be a whole number, not { $given }.
# $name is a field.
address-two-numbers = In the address, '{ $name }' must be two numbers, such as 3-7.
address-pair = In the address, 'pair' must be one number or two different numbers, such as 0-1.
# $vertices is how many the graph has.
address-no-vertex = In the address, the numbers in 'pair' must be less than { $vertices }.
# $example is a right value of the field.
address-survey = In the address, 'survey' does not describe a run that the page can make. An example is { $example }.
# $example is a value that would do.
address-gallery = In the address, 'gallery' does not describe a generator. An example is { $example }.
# $example is a right value of the field.
address-change = In the address, 'change' does not describe new lengths. An example is { $example }.
# $change is such as e3-7.
address-no-such-length = In the address, 'change' names { $change }, and this graph has no such length.
# $id is what the address says.
address-no-figure = The course has no page '{ $id }' with a figure.
address-gone = The graph that was open here is too large for an address, and the page no longer has it.
    Please upload or paste it again.
