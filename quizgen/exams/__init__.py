"""Banks, rosters, the papers drawn from them, and the stored key."""
