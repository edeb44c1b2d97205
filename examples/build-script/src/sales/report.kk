import table

// What one customer paid.
pub struct sale( customer : string, amount : int )

// One line for each sale, and their sum.
pub fun render( sales : vector<sale>, ?width : int ) : string
  val rows = sales.list.map(fn(sale) row(sale.customer, sale.amount))
  val total = sales.list.map(fn(sale) sale.amount).sum
  (rows ++ [row("total", total)]).join("\n")
