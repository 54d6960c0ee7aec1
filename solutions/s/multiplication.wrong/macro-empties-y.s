# fails: stop on X1=2,X2=1
MACRO V <- V + W
[A] IF W = 0 GOTO E
    V <- V + 1
    W <- W - 1
    GOTO A
END

[A] IF X1 = 0 GOTO E
    Y <- Y + X2
    X1 <- X1 - 1
    GOTO A
