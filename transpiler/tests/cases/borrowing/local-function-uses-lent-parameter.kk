// What a local function uses from outside is not lent by the call, also if it is a `&mut` itself.
fun twice( text : &mut string ) : console ()
  fun grow( before : &string, target : &mut string ) : console ()
    target := target ++ "b"
    println(before ++ " " ++ text)
  fun size() text.count
  fun measure( seen : &string, f : () -> e int ) : e int
    seen.count + f()
  grow("a", text)
  println(measure(text, size))

pub fun main()
  var text := "a"
  twice(text)
