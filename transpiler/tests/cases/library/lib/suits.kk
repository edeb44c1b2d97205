pub type suit
  Hearts
  Spades

abstract struct deck( size : int )
