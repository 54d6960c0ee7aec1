# fails: stop on [1]_1
# Erases only one of the two spare marks.
fill 1 1 R fill
fill _ 1 L back
back 1 1 L back
back _ _ R drop
drop 1 _ R done
