"""Seeded instance generators. Each takes a random source and a size, and yields the lines of a file."""
