// A stack machine in an imperative style, with a red-black tree for its memory and a generator of numbers.
import std/num/int32

type color { R; B }

type tree<k,v>
  Tip
  Bin( color : color, left : tree<k,v>, key : k, item : v, right : tree<k,v> )

fun balance( c, l, k, v, r )
  match (c,l,r)
    (B,Bin(R,Bin(R,a,xk,xv,b),yk,yv,c2),d) -> Bin(R,Bin(B,a,xk,xv,b),yk,yv,Bin(B,c2,k,v,d))
    (B,Bin(R,a,xk,xv,Bin(R,b,yk,yv,c2)),d) -> Bin(R,Bin(B,a,xk,xv,b),yk,yv,Bin(B,c2,k,v,d))
    (B,a,Bin(R,Bin(R,b,yk,yv,c2),zk,zv,d)) -> Bin(R,Bin(B,a,k,v,b),yk,yv,Bin(B,c2,zk,zv,d))
    (B,a,Bin(R,b,yk,yv,Bin(R,c2,zk,zv,d))) -> Bin(R,Bin(B,a,k,v,b),yk,yv,Bin(B,c2,zk,zv,d))
    _ -> Bin(c,l,k,v,r)

fun put( t : tree<k,v>, key : k, item : v, ?cmp : (k,k) -> order ) : tree<k,v>
  fun ins( node : tree<k,v> ) : tree<k,v>
    match node
      Tip -> Bin(R,Tip,key,item,Tip)
      Bin(c,l,k,v,r) -> match cmp(key,k)
        Lt -> balance(c,ins(l),k,v,r)
        Gt -> balance(c,l,k,v,ins(r))
        Eq -> Bin(c,l,k,item,r)
  match ins(t)
    Bin(_,l,k,v,r) -> Bin(B,l,k,v,r)
    Tip -> Tip

fun get( t : tree<k,v>, key : k, ?cmp : (k,k) -> order ) : maybe<v>
  match t
    Tip -> Nothing
    Bin(_,l,k,v,r) -> if key < k then l.get(key) elif key > k then r.get(key) else Just(v)

fun height( t )
  match t
    Tip -> 0
    Bin(_,l,_,_,r) -> 1 + max(height(l), height(r))

type op
  Push( n : int )
  Load( name : string )
  Store( name : string )
  Arith( f : (int,int) -> int )
  JumpUnless( target : int )
  Jump( target : int )
  Out

struct state
  pc : int = 0
  stack : list<int> = []
  memory : tree<string,int> = Tip
  log : string = ""

fun step( s : state, instruction : op ) : exn state
  val next = s(pc = s.pc + 1)
  match (instruction, s.stack)
    (Push(n), st) -> next(stack = Cons(n,st))
    (Load(x), st) -> next(stack = Cons(s.memory.get(x).expect("unset " ++ x), st))
    (Store(x), Cons(v,st)) -> next(stack = st, memory = s.memory.put(x,v))
    (Arith(f), Cons(b,Cons(a,st))) -> next(stack = Cons(f(a,b),st))
    (JumpUnless(t), Cons(c,st)) -> next(stack = st, pc = if c == 0 then t else next.pc)
    (Jump(t), _) -> s(pc = t)
    (Out, Cons(v,st)) -> next(stack = st, log = s.log ++ v.show ++ " ")
    _ -> throw("stack underflow at " ++ s.pc.show)

fun execute( code : list<op> ) : <console,div> ()
  val program = code.vector
  var s := State()
  var steps := 0
  with on-exit { println("(" ++ steps.show ++ " steps)") }
  with fn(body) catch(body, fn(e) println("fault: " ++ e.message))
  while { s.pc < program.length }
    s := s.step(program[s.pc])
    steps := steps + 1
  println(s.log.trim)

fun generator( seed : int32 )
  val cell = ref(seed)
  fn()
    var x := !cell
    x := x.xor(x.shl(13))
    x := x.xor(x.shr(17))
    cell := x.xor(x.shl(5))
    !cell

pub fun main()
  execute([Push(5), Store("n"), Load("n"), JumpUnless(13), Load("n"), Load("n"), Arith((*)), Out,
           Load("n"), Push(1), Arith((-)), Store("n"), Jump(2)])
  execute([Push(1), Arith(max)])
  execute([Load("q")])
  val next = generator(1.int32)
  println([next(), next()])
  val t = fold(1023, Tip) fn(i, acc : tree<int,()>) acc.put(i, ())
  println((t.height <= 20, t.get(1022).is-just, t.get(1023).is-just))
