# fails: stop on X1=aa
[A] IF X = 0 GOTO E
    X <- X-
    Y <- aY
    GOTO A
