# fails: never on [1]
# Takes n marks for the number n.
start 1 1 R odd
even 1 1 R odd
odd 1 1 R even
even _ _ L done
odd _ _ S odd
