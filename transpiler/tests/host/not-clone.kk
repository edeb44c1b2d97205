import rust "crate::lending"

pub fun take-front( s : &shelf ) : string
  s.front.run  // error: borrow job Clone

pub fun twice( j : job ) : string
  j.run ++ j.run  // error: borrow job Clone
