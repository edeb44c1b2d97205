// Context without threading. No call below mentions `locale`, yet each signature says who needs it.
struct locale( decimal : string, currency : string, total-word : string )

struct item( name : string, cents : int )

fun money( cents : int, ?locale : locale ) : string
  val fraction = (cents % 100).show.pad-left(2, '0')
  (cents / 100).show ++ locale.decimal ++ fraction ++ " " ++ locale.currency

fun row( label : string, cents : int, ?locale : locale ) : string
  label.pad-right(8) ++ money(cents).pad-left(12)

fun receipt( items : list<item>, ?locale : locale ) : string
  val rows = items.map(fn(item) row(item.name, item.cents))
  val total = items.map(fn(item) item.cents).sum
  (rows ++ [row(locale.total-word, total)]).join("\n")

// Used wherever nothing nearer is called `locale`.
val default/locale = Locale(".", "GBP", "Total")

pub fun main()
  val basket = [Item("Tea", 305), Item("Scones", 1250)]
  println(receipt(basket))
  val locale = Locale(",", "EUR", "Summe")
  println(receipt(basket))
