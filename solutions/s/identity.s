# The loop runs x + 1 times, so one unit is taken back.
    X <- X + 1
[A] Y <- Y + 1
    X <- X - 1
    IF X != 0 GOTO A
    Y <- Y - 1
