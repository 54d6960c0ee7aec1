# The three-state busy beaver, without its halting rule.
1RB---_0RC1RB_1LC1LA
