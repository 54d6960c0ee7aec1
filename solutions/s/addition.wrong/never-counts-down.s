# fails: never on X1=0,X2=1
    Y <- X1
[A] IF X2 = 0 GOTO E
    Y <- Y + 1
    GOTO A
