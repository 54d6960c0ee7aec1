# fails: stop on X1=aa
    X <- X-
