# Erase an a at the front and a b at the back. A missing rule rejects.
front a _ R to-end
front _ _ S accept
to-end _ _ L back
to-end * * R to-end
back b _ L to-front
to-front _ _ R front
to-front * * L to-front
