# fails: stop on [_]
# The three-state machine that runs longest does not write most.
1RB---_1LB0RC_1LC1LA
