# fails: stop on [_]
q0 1 R q0
