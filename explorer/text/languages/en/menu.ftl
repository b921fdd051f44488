### The Export menu.

menu-export = Export
menu-export-as = Export as
menu-player = Whole player, offline (HTML)
menu-slides = Slides (PDF)
menu-one-page = The whole run on one page (PDF)
menu-animation = Animation (GIF)
# $format is PDF, SVG or PNG.
menu-step = This step ({ $format })
# The picture of a graph that is too large for a lesson. $format is SVG or PNG.
menu-overview = Overview ({ $format })
menu-graph = Graph (JSON)
menu-steps = Steps
menu-whole-lesson = The whole lesson
# In place of a chapter's title, which could give the answer away. $number counts from 1.
menu-chapter = Chapter { $number }
menu-key-steps = Key steps only
menu-map = Draw the map
menu-bare = The picture alone
menu-make = Make the file
# Beside a progress bar.
menu-exporting = Exporting…
# $format is the kind of file, such as PDF.
menu-download = Download { $format }
menu-save = Save the graph (JSON)
