# fails: stop on [a]b
# Right on palindromes alone.
q0 * * S done
