// A heap is hidden unless it escapes or is global, and a read of any content may diverge.
val counter = ref(0)
val cache = ref([])
fun next()
  counter := !counter + 1
  !counter
fun remember(s : string)
  cache := Cons(s, !cache)
fun pure-next() : int { next() }  // error: effect
fun get(r : ref<h,a>) : read<h> a { !r }  // error: effect
fun get2(r : ref<h,a>) : <read<h>,div> a { !r }
fun leak() : ref<h,int> { ref(1) }  // error: effect
fun gen(x : a) : a
  val r = ref(x)
  !r
fun mk() ref(1)
fun use() : int { !mk() }
fun inlambda(f : (int) -> int) : int { f(1) }
fun use2() : int { inlambda(fn(x) { val r = ref(x); !r }) }
pub fun main() : io ()
  remember("a")
  println(next())
  println(!cache)
