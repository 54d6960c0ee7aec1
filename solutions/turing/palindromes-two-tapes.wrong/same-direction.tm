# fails: stop on [a]b
# Rewinds both tapes, and so compares the word with itself.
copy a,_ a,a R,R copy
copy b,_ b,b R,R copy
copy _,_ _,_ L,L rewind
rewind _,* _,* R,R compare
rewind *,* *,* L,L rewind
compare a,a a,a R,R compare
compare b,b b,b R,R compare
compare _,_ _,_ S,S accept
