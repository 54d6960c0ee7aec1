# fails: stop on [a]
# Has no rule for the middle symbol.
first a _ R have-a
first b _ R have-b
first _ _ S accept
have-a _ _ L want-a
have-a * * R have-a
have-b _ _ L want-b
have-b * * R have-b
want-a a _ L back
want-a b b S reject
want-b b _ L back
want-b a a S reject
back _ _ R first
back * * L back
