# fails: stop on X1=a,X2=b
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

    Y <- X1
    POUR X2 INTO Y
