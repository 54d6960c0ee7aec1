# fails: stop on [a]bcabc
# Crosses out an a, a b and a c in each round, and passes over crosses wherever they are.
round a x R find-b
round x x R round
round _ _ S accept
find-b a a R find-b
find-b x x R find-b
find-b b x R find-c
find-c b b R find-c
find-c x x R find-c
find-c c x L back
back _ _ R round
back * * L back
