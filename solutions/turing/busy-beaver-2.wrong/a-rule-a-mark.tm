# fails: too-long
# Writes the four marks with four rules.
q0 _ 1 R q1
q1 _ 1 R q2
q2 _ 1 R q3
q3 _ 1 R done
