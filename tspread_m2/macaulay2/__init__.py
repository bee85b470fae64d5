"""Finding Macaulay2, running it, and sending values to it and back."""
