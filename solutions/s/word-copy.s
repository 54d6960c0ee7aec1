# Z2 ends in a from here on, so a test of it always jumps.
    Z2 <- aZ2
    IF Z2 ENDS a GOTO T
# Move X to Z.
[A] Z <- aZ
    IF Z2 ENDS a GOTO N
[B] Z <- bZ
[N] X <- X-
[T] IF X ENDS a GOTO A
    IF X ENDS b GOTO B
    IF Z2 ENDS a GOTO U
# Move Z to X and Y.
[C] X <- aX
    Y <- aY
    IF Z2 ENDS a GOTO M
[D] X <- bX
    Y <- bY
[M] Z <- Z-
[U] IF Z ENDS a GOTO C
    IF Z ENDS b GOTO D
