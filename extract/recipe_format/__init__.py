"""What a recipe and its corrections may say, and how their files are loaded."""
