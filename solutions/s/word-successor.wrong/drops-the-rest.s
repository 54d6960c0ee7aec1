# fails: stop on X1=aa
[A] IF X ENDS b GOTO C
    IF X ENDS a GOTO B
    Y <- aY
    GOTO E
[C] X <- X-
    Y <- aY
    GOTO A
[B] Y <- bY
