// Rust sees these functions without a `Result`. The program's own calls of them still get one.
pub struct rule( name : string, test : int -> exn int )

pub struct pipeline( steps : list<int -> exn int>, wrap : (int -> exn int) -> exn int )

pub fun limit( most : int ) : (int -> exn int)
  fn(n) if n > most then throw("over " ++ most.show) else n

pub fun apply-all( rules : list<rule>, n : int, last : (int -> exn int) = inc ) : exn int
  last(rules.foldl(n, fn(total, rule) (rule.test)(total)))

pub fun each( xs : list<int>, f : int -> <exn|e> int ) : <exn|e> list<int>
  xs.map(f)

pub val strict : list<int -> exn int> = [limit(0)]

pub fun main()
  val rules = [Rule("inc", inc), Rule("limit", limit(3))]
  println(try({ apply-all(rules, 1) }))
  println(try({ apply-all(rules, 3) }))
  var rule := Rule("limit", limit(1))
  repeat(100000)
    rule := Rule(rule.name, rule.test)
  match rule
    Rule(_, test) -> println(try({ test(2) }))
  val line = Pipeline([inc, limit(1)], fn(f) f(7))
  println(line.steps.map(fn(f) try({ f(2) })))
  println(try({ (line.wrap)(limit(2)) }))
  println(try({ each([1, 2], limit(1)) }))
  println(strict.map(fn(f) try({ f(1) })))
