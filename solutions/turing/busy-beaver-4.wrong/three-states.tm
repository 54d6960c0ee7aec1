# fails: stop on [_]
1RB---_0RC1RB_1LC1LA
