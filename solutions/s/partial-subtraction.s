    Y <- X1
[A] IF X2 = 0 GOTO E
[B] IF Y = 0 GOTO B  # waits for ever if x runs out first
    X2 <- X2 - 1
    Y <- Y - 1
    GOTO A
