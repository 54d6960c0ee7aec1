# fails: stop on [1]
# Steps twice before it marks.
q0 1 L q0
q0 _ L q1
q1 _ 1 done
