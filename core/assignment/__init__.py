"""Traffic equilibrium: one module a model, over shared kernels."""
