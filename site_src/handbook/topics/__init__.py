"""One module for each article, named after it.

`CALCULATORS` lists the calculators that the article links. `values(facts)` gives the names that
its text may show; a block whose data is absent is None.
"""
