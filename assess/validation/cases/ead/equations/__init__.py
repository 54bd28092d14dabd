"""Each equation at points where all its terms, floors and caps matter.

The expected values are written from the clause, mostly in another form than the product's.
"""
