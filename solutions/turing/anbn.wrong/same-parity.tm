# fails: stop on [a]a
# Checks the order, and only the parity of the counts.
even-a a a R odd-a
odd-a a a R even-a
even-a b b R odd-b
odd-a b b R even-b
even-b b b R odd-b
odd-b b b R even-b
even-a _ _ S accept
even-b _ _ S accept
