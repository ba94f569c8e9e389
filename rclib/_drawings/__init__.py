"""Scale drawings, made from the numbers of a calculation."""
