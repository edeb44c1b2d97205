// A lambda that throws uses the `Result` of the closure that Rust takes.
import rust "crate::bank"

pub fun main()
  println(try({ spell("teh") }))
  println(try({ boxed("x") }))
  println(try({ retry(fn(n) if n < 2 then throw("early") else n) }))
  println(try({ retry(fn(n) withdraw(200 + n)) }))
  println(try({ any-error({ throw("boxed") }) }))
  println(text-length({ throw("four") }))
  println(try({ with-io({ throw("in and out") }) }))
  println(code-of({ coded(7) }))
  println(locked({ withdraw(101) }))
