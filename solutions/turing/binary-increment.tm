# The carry travels left until a 0 or a blank takes it.
to-end _ _ L carry
to-end * * R to-end
carry 1 0 L carry
carry 0 1 S done
carry _ 1 S done
