"""Size a linear axis: file -> motion -> loads -> each maker's rating -> verdict and ranking."""
