// Groups, higher kinds and `forall` over an effect.
struct codec<a>( decode : string -> exn a, encode : a -> string )

struct functor<f>( fmap : forall<a,b,e> (f<a>, a -> e b) -> e f<b> )

val int/codec = Codec(fn(s : string) s.parse-int.expect("no number: " ++ s), int/show)

fun list/codec( ?codec : codec<a> ) : codec<list<a>>
  Codec(fn(s : string) s.split(",").map(codec.decode), fn(xs) xs.map(codec.encode).join(","))

fun round-trip( s : string, like : a, .?codec : codec<a> ) : exn string
  encode(decode(s))

val list/functor : functor<list> = Functor(fn(xs, f) list/map(xs, f))
val maybe/functor : functor<maybe> = Functor(fn(m, f) maybe/map(m, f))

fun halve( n : int ) : exn int
  if n.is-odd then throw("odd " ++ n.show) else n / 2

fun halve-all( xs : f<int>, .?functor : functor<f> ) : exn f<int>
  fmap(xs, halve)

fun double-all( xs : f<int>, .?functor : functor<f> ) : f<int>
  fmap(xs, fn(n) n * 2)

fun run-each( fs : f<int -> exn int>, .?functor : functor<f> ) : exn f<int>
  fmap(fs, fn(f) f(3))

fun both( run : forall<e> (() -> e int) -> e int ) : exn int
  run({ 1 }) + run({ halve(3) })

fun report( action : () -> exn a, ?show : a -> string ) : console ()
  println(try({ action().show }, fn(e) "caught " ++ e.message))

pub fun main()
  report { round-trip("1,2", [0]) }
  report { round-trip("1,x", [0]) }
  report { halve-all([2, 4]) }
  report { halve-all(Just(3)) }
  println(double-all([1, 2]))
  val plain : list<int -> int> = [inc, dec]
  report { run-each(plain) }
  report { run-each([inc, halve]) }
  report { both(fn(action) action() + 1) }
