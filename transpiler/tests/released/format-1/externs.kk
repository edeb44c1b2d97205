// Externs of the user's own: generic ones, closures, failures, and values that cannot be cloned.
extern type address
  rust "std::net::Ipv4Addr"
derive address : show, debug, (==), cmp

extern address( s : string ) : exn address
  rust inline "#1.parse()"
extern positive( n : int ) : exn int
  rust inline r#"if #1 > 0 { Ok(1) } else { Err(implik_std::Error::new("not positive")) }"#
extern halved( s : string ) : exn int
  rust inline r#"Ok(#1.parse::<i64>().map_err(|_| implik_std::Error::new("no number"))? / 2)"#
extern attempt( action : int -> exn int ) : string
  rust inline "match #1(1) { Ok(n) => n.to_string(), Err(error) => error.to_string() }"
extern push( v : &mut vector<int>, n : int ) : ()
  rust inline "#1.push(#2)"
extern lengths( words : vector<string>, measure : string -> int ) : vector<int>
  rust inline "#1.iter().map(|word| #2(word.clone())).collect()"

fun measure( x : &a, ?size : (&a) -> int ) : int
  size(x)

fun measures( xs : list<a>, ?size : (&a) -> int ) : list<int>
  xs.map(fn(x) measure(x))

extern type table<k,v>
  rust "std::collections::BTreeMap<#1,#2>"
extern type lock
  rust "std::sync::Mutex<i64>"
extern type path
  rust "std::path::PathBuf"

extern new-table() : table<k,v>
  rust "std::collections::BTreeMap::new"
extern put( t : &mut table<k,v>, key : k, item : v ) : ()
  rust inline "#1.insert(#2, #3)"
extern find( t : &table<k,v>, key : &k ) : maybe<v>
  rust inline "#1.get(#2).cloned()"
extern keys( t : &table<k,v> ) : vector<k>
  rust inline "#1.keys().cloned().collect()"
extern keep( t : &mut table<k,v>, test : (&k, &mut v) -> bool ) : ()
  rust inline "#1.retain(#2)"
extern new-lock( n : int ) : lock
  rust "std::sync::Mutex::new"
extern lock/value( l : &lock ) : int
  rust inline "*#1.lock().unwrap()"
extern finish( l : lock ) : int
  rust inline "#1.into_inner().unwrap()"
extern number( s : string ) : exn int
  rust inline "#1.parse()"
extern shout( s : &mut string, times : int ) : ()
  rust inline "#1.push_str(&\"!\".repeat(#2 as usize))"
extern total( v : vector<int> ) : int
  rust inline "#1.iter().sum()"

extern exchange( place : &mut a, fresh : a ) : a
  rust "std::mem::replace"

struct guarded( name : string, inner : lock )
struct sink( write : (&mut table<string,int>, string) -> () )

fun tally( xs : list<a> ) : table<a,int>
  var t := new-table()
  xs.foreach(fn(x) t.put(x, t.find(x).default(0) + 1))
  t

fun peek( g : &guarded ) : string
  g.name ++ g.inner.value.show

fun choose( first : bool, x : a, y : a ) : a
  if first then x else y

pub fun main()
  var t := tally(["b", "a", "b"])
  println((t.keys.list, t.find("b"), tally([1, 1]).find(1)))
  val s = Sink(fn(into, key) into.put(key, 7))
  (s.write)(t, "c")
  t.keep(fn(key, n) { n := n * 10; key != "a" })
  println(t.keys.list.map(fn(key) t.find(key)))
  val g = Guarded("g", choose(False, new-lock(1), new-lock(2)))
  println(g.peek ++ g.peek)
  match Just(g) { Just(Guarded(_, l)) -> println(l.finish); Nothing -> () }
  println(["12", "x"].map(fn(text) catch({ number(text).show }, fn(e) e.message)))
  var word := "hey"
  word.shout(word.count)
  println(word ++ [1, 2].vector.total.show)
  var step := fn(n : int) n
  println(exchange(step, fn(n) n + 1)(1) + step(1))
  val home = address("10.0.0.1")
  println((home, home.debug, home == home, cmp(home, address("9.0.0.1")).int))
  println([try { positive(1) }, try { positive(0) }, try { halved("8") }, try { halved("x") }])
  println([attempt(fn(n) n + 1), attempt(fn(_) throw("thrown through Rust"))])
  var numbers := [1].vector
  val before = numbers
  numbers.push(2)
  println((before, numbers, ["a", "bc"].vector.lengths(fn(word) word.count)))
  println([new-lock(3), new-lock(4)].map(fn(l) l.value))
  println(vector-init(2, new-lock).map(fn(l) l.value))
  println(measures(["ab", ""], ?size = fn(s) s.count))
