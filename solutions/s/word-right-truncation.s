    Y <- X
    Y <- Y-
