# fails: stop on X1=0
[A] Y <- Y + 1
    X <- X - 1
    IF X != 0 GOTO A
