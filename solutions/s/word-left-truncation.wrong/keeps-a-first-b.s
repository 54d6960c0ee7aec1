# fails: stop on X1=b
[A] IF X ENDS b GOTO B
    X <- X-
    IF X = 0 GOTO E
    Y <- aY
    GOTO A
[B] X <- X-
    Y <- bY
    GOTO A
