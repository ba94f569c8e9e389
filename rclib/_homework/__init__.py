"""Exercises: problem files, the numbers each student gets, and marking."""
