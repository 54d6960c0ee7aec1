# fails: never on X1=a
[A] Y <- X
    IF X != 0 GOTO A
