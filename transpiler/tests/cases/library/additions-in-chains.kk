// The functions of vectors are found through calls, fields and lambdas, and lists stay the default.
struct sheet( rows : vector<vector<int>> )

fun squares( n ) vector-init(n, fn(i) i * i)

fun tidy( xs ) xs.map(inc).filter(is-even).reverse

fun first( v ) v[0]

val table = squares(4)

pub fun main()
  val sheet = Sheet(vector-init(3, squares))
  val rows = 1
  println((tidy([1, 2, 3]), first(table), table.reverse, squares(3).filter(is-odd)))
  println(sheet.rows[2].reverse.foldl("", fn(text, n) text ++ n.show))
  println(sheet.rows.map(reverse).filter(fn(row) row.any(is-odd)).reverse)
  println(["ab", "cd"].map(fn(line) line.vector).last.unjust.reverse)
  println((if rows > 0 then table else squares(1)).filter(is-even))
  println(["ab"].map(reverse).join.reverse ++ [[1]][0].default([]).reverse.show)
