// What has no counterpart is harmless until it is named.
import rust "crate::awkward"

pub fun main()
  println(awkward/index().size + byte(255))
