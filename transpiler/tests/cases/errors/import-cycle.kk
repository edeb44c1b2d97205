import lib/circular  // error: import cycle
