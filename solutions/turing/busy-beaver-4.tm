# The four-state busy beaver, without its halting rule.
1RB1LB_1LA0LC_---1LD_1RD0RA
