[A] Y <- X
    X <- X-
    IF X != 0 GOTO A
