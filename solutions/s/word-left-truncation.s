[A] IF X ENDS b GOTO B
    X <- X-
    IF X = 0 GOTO E
    Y <- aY
    GOTO A
[B] X <- X-
    IF X = 0 GOTO E
    Y <- bY
    GOTO A
