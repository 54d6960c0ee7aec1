# fails: stop on X1=a
    Z2 <- aZ2
    IF Z2 ENDS a GOTO T
[A] Y <- aY
    IF Z2 ENDS a GOTO N
[B] Y <- bY
[N] X <- X-
[T] IF X ENDS a GOTO A
    IF X ENDS b GOTO B
