import weight

pub fun rough/(==)( a : grams, b : grams ) : bool
  a.amount / 10 == b.amount / 10
