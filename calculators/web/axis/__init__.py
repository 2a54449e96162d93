"""The axis page: its form, drawing, chart, working and ranking."""

from calculators.web.axis.page import CALCULATOR as CALCULATOR
