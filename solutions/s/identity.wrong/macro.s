# fails: forbidden-macros
    Y <- X
