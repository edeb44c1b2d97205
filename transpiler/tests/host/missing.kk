import rust "crate::nowhere"  // error: import nowhere.rs
import rust "std::fmt"  // error: import crate
import rust "crate::geometry::Shape"  // error: import type

pub fun main()
  println(unknown(1))
