[A] IF X1 = 0 GOTO B
    IF X2 = 0 GOTO E
    X1 <- X1 - 1
    X2 <- X2 - 1
    GOTO A
[B] IF X2 != 0 GOTO E
    Y <- Y + 1
