### The paper's Greek letters, one for each kind of trip.

# Under a letter in the column beside the picture. $first and $last are the ends of the path.
letter-meaning = { $kind ->
        [alpha] from { $first } to { $last }
        [gamma] from the cycle or right tail to { $last }
        [beta] from { $first } into the cycle
        [delta] within the cycle
       *[lambda] from { $first } into the left tail
    }
# The same in full.
letter-in-full = { $kind ->
        [alpha] from { $first } to { $last }
        [gamma] to { $last }, from a pole inside the cycle or in the right tail
        [beta] from { $first } to a pole inside the cycle
        [delta] between two poles inside the cycle
       *[lambda] from { $first } to a pole in the left tail
    }

## Shown when the pointer is on a letter

letter-diameter = Δ is the diameter with this shortcut. It is the longest of the five kinds of trip.
# $kind names the letter.
letter-kind = { $kind ->
        [alpha] α is the longest trip from the path's left end to the path's right end.
        [gamma] γ is the longest trip to the path's right end, from a pole inside the cycle or in the right tail.
        [beta] β is the longest trip from the path's left end to a pole inside the cycle.
        [delta] δ is the longest trip between two poles inside the cycle.
       *[lambda] λ is the longest trip from the path's left end to a pole in the left tail.
    }
# Follows the sentence above. $trend is that of the letter.
letter-trend = { $trend ->
        [falling] As the shortcut's right end moves right, this trip never gets longer.
        [rising] As the shortcut's right end moves right, this trip never gets shorter.
       *[level] As the shortcut's right end moves right, this trip stays the same.
    }
