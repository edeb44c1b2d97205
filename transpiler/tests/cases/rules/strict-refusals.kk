// Each refusal names its instance or its implicit, and ordinary generic code passes.
// flags: --strict
fun a(x : a, ?show : a -> string) : string { show(x) ++ show([x]) }
fun b(x : a, ?show : a -> string) : string { show(x) ++ show(1) }  // error: strict ?show
fun c(x : a, y : a, ?cmp : (a,a) -> order) : bool { x < y }  // error: strict
fun d(x : a, y : a, ?cmp : (a,a) -> order) : bool { cmp(x, y).is-lt }
fun e(xs : list<a>) : int { xs.map(fn(x) [x]).length + 1 }
type rose<a> { Rose(x : a, kids : list<rose<a>>) }
fun rose/show(r : rose<a>, ?show : a -> string) : string { r.x.show ++ r.kids.show }
fun dup/size(x : (a, list<list<b>>), ?size : ((a, a)) -> int) : int { ?size((x.fst, x.fst)) }  // error: strict often
fun ping/go(x : int, ?back : int -> int) : int { back(x) }  // error: strict
fun pong/back(x : int, ?go : int -> int) : int { go(x) }  // error: strict
fun fine/once(x : int, ?other : list<int> -> int) : int { other([x]) }
derive rose : (==)
pub fun main() println(Rose(1, []) == Rose(1, []))
