import rust "crate::lending"

pub fun count( js : &mut vector<job> ) : int  // error: borrow job Clone
  js.length
