# Puts the word V to the left of W, and empties V.
MACRO POUR V INTO W
[A] IF V = 0 GOTO E
    IF V ENDS b GOTO B
    IF V ENDS c GOTO C
    W <- aW
    GOTO D
[B] W <- bW
    GOTO D
[C] W <- cW
[D] V <- V-
    GOTO A
END

MACRO TAKE ONE FROM V IN BASE 3
    Z <- 0
[A] IF V ENDS b GOTO B
    IF V ENDS c GOTO C
    V <- V-
    IF V = 0 GOTO D
    Z <- cZ
    GOTO A
[B] Z <- aZ
    GOTO D
[C] Z <- bZ
[D] V <- V-
    POUR V INTO Z
    V <- Z
END

MACRO ADD ONE TO V IN BASE 2
    Z <- 0
[A] IF V ENDS a GOTO B
    Z <- aZ
    IF V = 0 GOTO D
    V <- V-
    GOTO A
[B] Z <- bZ
[D] V <- V-
    POUR V INTO Z
    V <- Z
END

[A] IF X = 0 GOTO E
    TAKE ONE FROM X IN BASE 3
    ADD ONE TO Y IN BASE 2
    GOTO A
