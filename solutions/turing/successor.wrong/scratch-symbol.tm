# fails: forbidden-extra-symbols
# Right, but by way of a symbol that is not allowed.
q0 1 L q0
q0 _ x q1
q1 x 1 done
