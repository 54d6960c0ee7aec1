# Copy to the second tape, rewind the first, and read the two in opposite directions.
copy a,_ a,a R,R copy
copy b,_ b,b R,R copy
copy _,_ _,_ L,L rewind
rewind _,* _,* R,S compare
rewind *,* *,* L,S rewind
compare a,a a,a R,L compare
compare b,b b,b R,L compare
compare _,_ _,_ S,S accept
