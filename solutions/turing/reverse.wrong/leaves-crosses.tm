# fails: stop on [a]
# Does not erase what it crossed out.
take x x R take
take a x L carry-a
take b x L carry-b
take _ _ L clean
carry-a _ a R return
carry-a * * L carry-a
carry-b _ b R return
carry-b * * L carry-b
return x x R take
return * * R return
clean x x L clean
clean * * S done
