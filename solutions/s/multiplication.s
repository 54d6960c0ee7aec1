MACRO V <- V + W
    Z <- W
[A] IF Z = 0 GOTO E
    V <- V + 1
    Z <- Z - 1
    GOTO A
END

[A] IF X1 = 0 GOTO E
    Y <- Y + X2
    X1 <- X1 - 1
    GOTO A
