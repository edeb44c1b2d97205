// Only a `Code` can leave this closure as its error.
import rust "crate::bank"

pub fun main()
  println(try({ code-of({ throw("no code") }) }))  // warning: unwinds Code
