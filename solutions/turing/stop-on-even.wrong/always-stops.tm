# fails: stop on [1]1
# A missing rule is a stop.
start 1 1 R even
even 1 1 R odd
odd 1 1 R even
even _ _ L done
