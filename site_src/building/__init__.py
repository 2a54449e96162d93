"""The steps of a build, from generated pages to the finished folder; `builder` runs them."""
