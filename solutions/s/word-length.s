# Puts the word V to the left of W, and empties V.
MACRO POUR V INTO W
[A] IF V = 0 GOTO E
    IF V ENDS b GOTO B
    W <- aW
    GOTO C
[B] W <- bW
[C] V <- V-
    GOTO A
END

MACRO V <- V + 1
    Z <- 0
[A] IF V ENDS b GOTO C
    IF V ENDS a GOTO B
    Z <- aZ
    GOTO D
[C] V <- V-
    Z <- aZ
    GOTO A
[B] V <- V-
    Z <- bZ
    POUR V INTO Z
[D] V <- Z
END

[A] IF X = 0 GOTO E
    X <- X-
    Y <- Y + 1
    GOTO A
