pub struct grams( amount : int )

pub fun grams/cmp( a : grams, b : grams ) : order
  cmp(a.amount, b.amount)
