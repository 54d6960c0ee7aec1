# The two-state busy beaver, without its halting rule.
1RB1LB_1LA---
