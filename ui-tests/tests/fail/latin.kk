pub val word = "café"
