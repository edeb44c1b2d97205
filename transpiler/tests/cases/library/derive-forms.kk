// Several parameters, phantom ones, mutual recursion, empty types, and a type of another module.
import lib/suits

struct entry<key,v>( key : key, value : v )
struct id<tag>( number : int )
struct nothing-inside
type never

type expr
  Number( n : float64 )
  Block( steps : list<step>, last : maybe<expr> )

type step
  Bind( name : string, value : expr )
  Skip

// The user's own names must not capture those in derived code.
type verdict { Eq; True }

derive entry : show, (==), cmp
derive id : show, (==)
derive nothing-inside : show, (==), cmp
derive never : show, (==), cmp
derive expr : show, (==), cmp
derive step : show, (==), cmp
derive verdict : show, (==), cmp
derive suit : debug, cmp

pub fun main()
  println([Entry("b", [1]), Entry("a", [2]), Entry("a", [1, 5])].sort)
  println((Entry(1, 'x') == Entry(1, 'x'), Entry(1, 'x') != Entry(1, 'y')))
  println((Id(3) : id<() -> int>))
  println((Nothing-inside, Nothing-inside == Nothing-inside))
  val block = Block([Bind("x", Number(1.5)), Skip], Just(Number(2.5)))
  println(block)
  println((block == block, block == Number(1.5), Number(9.5) < block, cmp(Skip, Bind("x", block))))
  println([Spades, Hearts].sort)
  println((Hearts.debug, (Eq : verdict)))
  val bush = Bush(1, [Bush(2, [])])
  println((bush, bush == bush, bush < Bush(1, []), Bush('a', Just(Bush('b', Nothing)))))
  println(Both(Left(1)))

type bush<f,a>
  Bush( item : a, kids : f<bush<f,a>> )

struct both<p>( sides : p<int,string> )

derive bush : show, (==), cmp
derive both : show
derive either : cmp
