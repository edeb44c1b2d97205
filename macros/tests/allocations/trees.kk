pub type tree
  Leaf
  Fork( low : tree, key : int, high : tree )

pub fun empty() : tree
  Leaf

pub fun insert( t : tree, new : int ) : tree
  match t
    Leaf -> Fork(Leaf, new, Leaf)
    Fork(low, key, high) ->
      if new < key then Fork(low.insert(new), key, high)
      else Fork(low, key, high.insert(new))

pub fun mirrored( t : tree ) : tree
  match t
    Leaf -> Leaf
    Fork(low, key, high) -> Fork(high.mirrored, key, low.mirrored)

pub fun keys( t : tree ) : list<int>
  match t
    Leaf -> []
    Fork(low, key, high) -> low.keys ++ [key] ++ high.keys

fun joined( low : tree, key : int, high : tree ) : tree
  if key < 0 then Fork(high, 0 - key, low) else Fork(low, key, high)

pub fun negated( t : tree ) : tree
  match t
    Leaf -> Leaf
    Fork(low, key, high) -> joined(low.negated, 0 - key, high.negated)
