import rust "crate::awkward"

fun a() later()  // error: unsupported later async
fun b() hidden()  // error: unsupported hidden pub
fun c( i : &index ) i.entries  // error: unsupported entries LinkedList
fun e() Secret(1)  // error: unsupported Secret pub
fun f() Index(1)  // error: unsupported Index entries
fun g( i : index ) i(size = 1)  // error: unsupported Index entries
fun h( i : &index ) count(i)  // error: unresolved|mismatch LinkedList
fun i() sealed()  // error: unsupported &'static
fun j( words ) glue(words)  // error: unsupported reference
