# Erase the first symbol, and the last if it is the same.
first a _ R have-a
first b _ R have-b
first _ _ S accept
have-a _ _ L want-a
have-a * * R have-a
have-b _ _ L want-b
have-b * * R have-b
want-a a _ L back
want-a b b S reject
want-a _ _ S accept
want-b b _ L back
want-b a a S reject
want-b _ _ S accept
back _ _ R first
back * * L back
