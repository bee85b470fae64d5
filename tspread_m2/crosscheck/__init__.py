"""One query in Python and in Macaulay2; the paper's examples, whole files, and sweeps."""
