"""The calculators' pages: a module that defines `CALCULATOR` becomes `calculators/<name>.html`."""
