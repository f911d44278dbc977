"""What follows from the numbers: the verdict, its limits, and the advice."""
