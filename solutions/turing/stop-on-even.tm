# The state says whether the marks passed so far make an even or an odd number.
start 1 1 R even
even 1 1 R odd
odd 1 1 R even
even _ _ L done
odd _ _ S odd
