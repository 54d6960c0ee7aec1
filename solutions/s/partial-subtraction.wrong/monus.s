# fails: stop on X1=0,X2=1
    Y <- X1
[A] IF X2 = 0 GOTO E
    X2 <- X2 - 1
    Y <- Y - 1
    GOTO A
