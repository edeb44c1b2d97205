// Only recursion that is not structural has `div`, and a written signature is trusted.
fun len(xs) match xs { Nil -> 0; Cons(_, r) -> 1 + len(r) }
fun fac(n) if n == 0 then 1 else n * fac(n - 1)
fun ev(xs) match xs { Nil -> True; Cons(_, r) -> od(r) }
fun od(xs) match xs { Nil -> False; Cons(_, r) -> ev(r) }
fun zp(xs, ys)
  match (xs, ys)
    (Cons(x, xt), Cons(y, yt)) -> Cons((x, y), zp(xt, yt))
    _ -> Nil
fun mg(xs : list<int>, ys : list<int>)
  match xs
    Nil -> ys
    Cons(x, xt) -> match ys
      Nil -> xs
      Cons(y, yt) -> if x < y then Cons(x, mg(xt, ys)) else Cons(y, mg(xs, yt))
fun ping(n) if n == 0 then 0 else pong(n - 1)
fun pong(n) ping(n)
fun same(xs) match xs { Nil -> 0; Cons(_, _) -> same(xs) }
fun a() : int { len([1]) + zp([1], ["a"]).length + mg([1], [2]).length + ev([1]).int + od(["a"]).int }
fun b() : int { fac(3) }  // error: effect
fun c() : int { pong(3) }  // error: effect
fun d() : int { same([3]) }  // error: effect
fun e() : int
  fun loop(i) if i > 3 then i else loop(i + 1)
  loop(0)  // error: effect
fun f(n : int) : int { f(n) }
fun g() : int { f(1) }
