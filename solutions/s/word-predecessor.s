# Borrow past the last letters a. A leading one disappears.
[A] IF X ENDS b GOTO B
    X <- X-
    IF X = 0 GOTO E
    Y <- bY
    GOTO A
# A b pays. The rest is moved as it is.
[B] Y <- aY
[D] X <- X-
    IF X ENDS a GOTO B
    IF X = 0 GOTO E
    Y <- bY
    GOTO D
