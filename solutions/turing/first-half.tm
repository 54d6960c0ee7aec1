# Capitals are kept. Each one costs the last small letter.
keep a A R to-end
keep b B R to-end
keep _ _ L restore
to-end _ _ L erase
to-end * * R to-end
erase * _ L back
back A A R keep
back B B R keep
back * * L back
restore A a L restore
restore B b L restore
restore _ _ R done
