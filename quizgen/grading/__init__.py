"""Read what students answered, mark it, and analyse a class."""
