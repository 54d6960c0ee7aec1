# fails: stop on [#]a
# Lets the second word be longer.
take a _ R skip-a
take b _ R skip-b
take # # R accept
skip-a a a R skip-a
skip-a b b R skip-a
skip-a # # R want-a
skip-b a a R skip-b
skip-b b b R skip-b
skip-b # # R want-b
want-a x x R want-a
want-a a x L back
want-b x x R want-b
want-b b x L back
back _ _ R take
back * * L back
