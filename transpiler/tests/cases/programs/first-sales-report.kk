// Prints an aligned sales report, grouped by region, with subtotals.
import std/data/hash-map

type region
  North
  South
  West

derive region : show, (==), hash, cmp

struct sale( region : region, product : string, units : int, cents : int )

val sales = [
  Sale(North, "Widget", 12, 1999),
  Sale(South, "Gadget", 3, 24950),
  Sale(North, "Gizmo", 40, 505),
  Sale(West, "Widget", 7, 1999),
  Sale(South, "Widget", 20, 1899),
  Sale(West, "Doohickey", 1, 120000),
  Sale(North, "Gadget", 2, 24950)
]

fun revenue( s : sale ) : int
  s.units * s.cents

fun money( cents : int ) : string
  format!("${}.{:02}", cents / 100, cents % 100)

fun by-region( all : list<sale> ) : exn hash-map<region,vector<sale>>
  var groups : hash-map<region,vector<sale>> := empty-hash-map()
  for s in all
    if !groups.contains(s.region) then
      groups[s.region] := [].vector
    var group := groups[s.region]
    group.push(s)
    groups[s.region] := group
  groups

fun row( label : string, units : int, cents : int, total : int )
  val share = 100.0 * cents.float64 / total.float64
  println!("{label:<14}{units:>6}{:>12}{share:>7.1}%", money(cents))

pub fun main()
  val groups = by-region(sales)
  val total = sales.map(revenue).sum
  println!("{:<14}{:>6}{:>12}{:>8}", "Product", "Units", "Revenue", "Share")
  println("=".repeat(40))
  for region in groups.keys.sort
    val items = groups[region].list.sort-by(fn(s) -s.revenue)
    println!("{region}")
    for s in items
      row("  " ++ s.product, s.units, s.revenue, total)
    row("  subtotal", items.map(fn(s) s.units).sum, items.map(revenue).sum, total)
    println("-".repeat(40))
  row("Total", sales.map(units).sum, total, total)
  match sales.max-by(revenue)
    Just(best) -> println!("Best sale: {} in {}", best.product, best.region)
    Nothing -> println("No sales")
