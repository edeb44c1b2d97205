fun area( width : int, height : int ) : int
  width * height

fun square( w : int, side : int ) : int
  area(width: w, height = side)  // error: syntax type
    + area(w, height: side)  // error: syntax side
