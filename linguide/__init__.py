"""Linear guide catalogs as sourced data, with calculators."""
