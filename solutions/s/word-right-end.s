    IF X = 0 GOTO E
    IF X ENDS b GOTO B
    Y <- aY
    GOTO E
[B] Y <- bY
