# fails: never on [_]
1RB---_0RC1LB_1LA0RB
