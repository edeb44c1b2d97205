// Private, abstract and public names.
module lib/first
pub struct point(x : int, y : int)
fun point/show(p : point) : string { "p" }
abstract struct token(n : int)
pub fun mk() Token(1)
pub type result { Ok(v : int); Bad }
pub fun same() 1
fun secret() 2
pub infixl 60 (<+>)
pub fun (<+>)(a : int, b : int) a - b
pub struct config(name : string = secret().show)
pub fun point/weigh(p : point) : int { 2 }
pub fun string/weigh(s : string) : int { 3 }
