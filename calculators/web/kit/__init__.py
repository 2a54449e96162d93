"""The one form-and-result mechanism that every calculator page uses."""
