import table

val width = 10

// Fails if the count is impossible.
pub fun render( item : string, count : int ) : exn string
  if count < 0 then throw("negative stock of " ++ item)
  row(item, count > 0)
