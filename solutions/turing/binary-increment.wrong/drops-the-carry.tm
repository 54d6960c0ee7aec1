# fails: stop on [1]
# Has no rule for a carry out of the first digit.
to-end _ _ L carry
to-end * * R to-end
carry 1 0 L carry
carry 0 1 S done
