# fails: stop on [b]
# Accepts as soon as the a have run out.
front a _ R to-end
front * * S accept
to-end _ _ L back
to-end * * R to-end
back b _ L to-front
to-front _ _ R front
to-front * * L to-front
