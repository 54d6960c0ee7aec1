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

MACRO TAKE ONE FROM V IN BASE 2
    Z <- 0
[A] IF V ENDS b GOTO B
    V <- V-
    IF V = 0 GOTO D
    Z <- bZ
    GOTO A
[B] Z <- aZ
[D] V <- V-
    POUR V INTO Z
    V <- Z
END

MACRO ADD ONE TO V IN BASE 3
    Z <- 0
[A] IF V ENDS a GOTO B
    IF V ENDS b GOTO C
    Z <- aZ
    IF V = 0 GOTO D
    V <- V-
    GOTO A
[B] Z <- bZ
    GOTO D
[C] Z <- cZ
[D] V <- V-
    POUR V INTO Z
    V <- Z
END

# Move X to Z without its letters c.
[A] IF X ENDS c GOTO C
    IF X ENDS b GOTO B
    IF X = 0 GOTO D
    Z <- aZ
    GOTO C
[B] Z <- bZ
[C] X <- X-
    GOTO A
[D] IF Z = 0 GOTO E
    TAKE ONE FROM Z IN BASE 2
    ADD ONE TO Y IN BASE 3
    GOTO D
