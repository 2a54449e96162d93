"""Read the tables and prose of a PDF.

content -> words -> phrases; then grids -> ruled, or flows -> regions -> aligned (columns and
wrapping). `layout` runs these for one page, and `continuation` joins the pages.
"""
