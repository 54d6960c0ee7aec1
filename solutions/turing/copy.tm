# A blank holds the place of the symbol that is being carried.
start _ # L rewind
start * * R start
rewind _ _ R take
rewind * * L rewind
take a _ R carry-a
take b _ R carry-b
take # # S done
carry-a _ a L return-a
carry-a * * R carry-a
carry-b _ b L return-b
carry-b * * R carry-b
return-a _ a R take
return-a * * L return-a
return-b _ b R take
return-b * * L return-b
