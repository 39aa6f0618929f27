"""Checking many rows in one pass through a joint's own code, where they differ only in their numbers.

`columns` has the stand-in for a number, `passes` makes one pass and its verdicts, and `alike` finds the rows to take
together. Any row that a pass does not settle is left to be checked alone, and so is every row in error.
"""
