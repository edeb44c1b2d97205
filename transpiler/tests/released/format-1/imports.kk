// Each conversion at the border of `import rust`, up to a number that does not fit.
// status: 101 overflow: 256 does not fit in u8
import rust "crate::model"

derive item : show, debug, (==)
derive tree : show
derive chain : show

pub struct basket( owner : string, first : item )

pub fun priced( item : &item, ?rate : int ) : int
  item.price * rate

pub fun renamed( item : item, name : string ) : item
  item(name = name)

pub fun main()
  val tea = Item("tea", 250, 0.5, ["hot", "green"].vector, [1, 2].vector)
  println((tea, tea.debug, tea == tea.renamed("jam"), tea.priced(?rate = 2)))
  println((tea.name-of, tea.tags, tea.counts, Basket("me", tea).first.ratio))
  match tea { Item(name = "tea") -> println("matched"); _ -> println("missed") }
  println(Fork(Leaf(1), Fork(Leaf(2), Leaf(3))))
  println((chain("link"), Chain("a", Just(chain("b"))).links))
  println([try { by-display("7") }, try { by-display("x") }, try { by-debug() }])
  println(catch({ by-name().show }, fn(e) e.message.contains("Mute").show))
  println((outcomes(Right(1)), outcomes(Left("early"))))
  println((greet(Just("you")), greet(Nothing), size(Just([1, 2].vector)), size(Nothing)))
  println((rest([1, 2, 3].vector), rest-of-words(["a", "b"].vector)))
  var words := ["first"].vector
  var line := "hi"
  var added := 0
  add-word(words, line, added)
  var numbers := [1, 2, 3].vector
  turn(numbers)
  println((words, line, added, numbers))
  println((weigh(fn(text) text.count, fn(items) items.list.sum), shout("hey", "!"), narrowed(0.1)))
  match widths(-1, -2, -3, -4, 5, 6) { (a, b, c, d, e, f) -> println([a, b, c, d, e, f]) }
  println(byte(256))
