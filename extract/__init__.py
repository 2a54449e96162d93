"""Read catalogs, apply recipes and corrections, check the result and write the data folder."""
