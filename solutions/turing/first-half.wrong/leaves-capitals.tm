# fails: stop on [a]a
# Never turns the capitals back.
keep a A R to-end
keep b B R to-end
keep _ _ L done
to-end _ _ L erase
to-end * * R to-end
erase * _ L back
back A A R keep
back B B R keep
back * * L back
