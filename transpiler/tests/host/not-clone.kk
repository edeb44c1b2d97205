import rust "crate::awkward"

fun size-of( i : &index ) : int
  itself(i).size  // error: borrow index Clone
