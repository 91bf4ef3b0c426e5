"""Run solvers, check their answers and score them."""
