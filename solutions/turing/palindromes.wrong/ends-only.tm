# fails: stop on [a]aba
# Accepts once the two ends agree.
first a _ R have-a
first b _ R have-b
first _ _ S accept
have-a _ _ L want-a
have-a * * R have-a
have-b _ _ L want-b
have-b * * R have-b
want-a a _ L accept
want-a b b S reject
want-a _ _ S accept
want-b b _ L accept
want-b a a S reject
want-b _ _ S accept
