"""Templates, and the fair variants that are drawn from them."""
