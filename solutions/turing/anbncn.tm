# Each round erases the first a and the last c, and turns the first b into x. A missing rule rejects.
round a _ R find-b
round x x R only-x
round _ _ S accept
find-b a a R find-b
find-b x x R find-b
find-b b x R pass-b
pass-b b b R pass-b
pass-b c c R pass-c
pass-c c c R pass-c
pass-c _ _ L last-c
last-c c _ L back
back _ _ R round
back * * L back
only-x x x R only-x
only-x _ _ S accept
