# fails: stop on [_]
1RB1LB_1LB---
