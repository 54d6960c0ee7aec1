# fails: stop on X1=""
    IF X ENDS b GOTO B
    Y <- aY
    GOTO E
[B] Y <- bY
