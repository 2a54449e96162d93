"""Write the data folder."""
