import rust "crate::nowhere"  // error: import nowhere.rs
import rust "std::net"  // error: import std
import rust "absent::model"  // error: import dependency
import rust "crate::geometry::Shape"  // error: import type

pub fun main()
  println(unknown(1))
