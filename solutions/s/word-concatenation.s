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

    Y <- X2
    POUR X1 INTO Y
