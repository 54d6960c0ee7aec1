# Erase a symbol on the left and cross out its partner on the right. A missing rule rejects.
take a _ R skip-a
take b _ R skip-b
take # # R rest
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
rest x x R rest
rest _ _ S accept
