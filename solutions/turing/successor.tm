# Quadruples: step off the left end and mark that cell.
q0 1 L q0
q0 _ 1 done
