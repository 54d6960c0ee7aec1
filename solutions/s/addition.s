    Y <- X1
[A] IF X2 = 0 GOTO E
    Y <- Y + 1
    X2 <- X2 - 1
    GOTO A
