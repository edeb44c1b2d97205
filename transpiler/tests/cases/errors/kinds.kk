// Each type, effect and type constructor stands where its kind is wanted.
struct monad<m>(unit : forall<a> a -> m<a>)
fun a(x : list) : int { 1 }  // error: mismatch
fun b(x : monad<int>) : int { 1 }  // error: mismatch
fun c(x : m<a>, y : m) : int { 1 }  // error: mismatch
fun d(x : int<a>) : int { 1 }  // error: mismatch
fun e(x : exn) : int { 1 }  // error: mismatch
fun g(x : monad<either<string>>, y : monad<list>) : int { 1 }
fun h(x : monad<either>) : int { 1 }  // error: mismatch
fun i(f : () -> e int, x : e) : int { 1 }  // error: mismatch
type t { T(x : a) }  // error: unresolved
alias loop = list<loop>  // error: mismatch
fun j(x : int) : exm int { 1 }  // error: unresolved exn
struct selfapp<f>(x : f<f>)  // error: mismatch
