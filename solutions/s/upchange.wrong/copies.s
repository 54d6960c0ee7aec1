# fails: stop on X1=c
    Y <- X
