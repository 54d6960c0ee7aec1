# Carry past the last letters b.
[A] IF X ENDS b GOTO C
    IF X ENDS a GOTO B
    Y <- aY
    GOTO E
[C] X <- X-
    Y <- aY
    GOTO A
# An a takes the carry. The rest is moved as it is.
[B] Y <- bY
[D] X <- X-
    IF X ENDS b GOTO B
    IF X = 0 GOTO E
    Y <- aY
    GOTO D
