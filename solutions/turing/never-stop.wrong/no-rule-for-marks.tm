# fails: stop on [1]
q0 _ R q0
