"""Macaulay2 source to Python source. Only ``runtime``, which the result imports, is public."""
