# fails: stop on X1=a
[A] IF X ENDS b GOTO B
    IF X = 0 GOTO E
    X <- X-
    Y <- bY
    GOTO A
[B] Y <- aY
[D] X <- X-
    IF X ENDS a GOTO B
    IF X = 0 GOTO E
    Y <- bY
    GOTO D
