# Flip one cell again and again.
q0 1 _ q0
q0 _ 1 q0
