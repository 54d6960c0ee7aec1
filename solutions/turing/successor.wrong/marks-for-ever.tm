# fails: never on [1]
# Goes back to the state that looks for a blank.
q0 1 L q0
q0 _ 1 q0
