# fails: stop on [1]_1
# The sum is right, but the head stays on the cell it erased.
fill 1 1 R fill
fill _ 1 L back
back 1 1 L back
back _ _ R drop
drop 1 _ R drop-again
drop-again 1 _ S done
