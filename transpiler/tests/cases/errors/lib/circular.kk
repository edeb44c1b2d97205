import import-cycle
