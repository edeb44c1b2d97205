// Types without `Clone`, private fields, `Result`, and a type of another crate.
import rust "crate::shop"
import rust "crate::units"

extern type duration
  rust "std::time::Duration"

derive duration : debug
derive till : show, (==)
derive grams : show, (==)
derive line-item : show, (==)

fun price( item : &line-item ) : cents
  item.unit-price

fun buy( item : &line-item, ?till : &mut till ) : ()
  till.sell(item)

fun announce( item : &line-item ) : console ()
  println(item)

fun report( o : &order ) : string
  o.wait.show ++ " " ++ o.outcome.show

pub fun main()
  var till := open()
  val tea = new("tea", 250)
  buy(tea)
  buy(LineItem("jam", 400, 'b', Grams(2).double))
  buy(Line-item("egg", 30, 'c', Grams(1)))
  println((tea.price, tea.name, tea.type, tea == tea))
  announce(tea)
  println(tea)
  println(tea.name)
  println((till.sales, till.cash, till == open()))
  println(till.pay-out(80))
  println(catch({ till.pay-out(9000).show }, fn(e) e.message))
  println(till)
  println(catch({ parse-price("x").show }, fn(e) e.message))
  println(greet(Just("you")) ++ " " ++ greet(Nothing))
  println(sample().report)
  var words := [].vector
  var line := "hi"
  add-word(words, line)
  println((words, line))
