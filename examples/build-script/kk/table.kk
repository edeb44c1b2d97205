pub fun row( label : string, value : a, ?width : int, ?show : a -> string ) : string
  label.pad-right(width, '.') ++ ?show(value)
