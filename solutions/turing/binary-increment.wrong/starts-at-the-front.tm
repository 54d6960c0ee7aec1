# fails: stop on [1]
# Takes the first digit for the least significant.
carry 1 0 R carry
carry 0 1 S done
carry _ 1 S done
