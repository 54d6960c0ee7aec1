# Each symbol is crossed out and put in front of the result, which grows on the left.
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
clean x _ L clean
clean * * S done
