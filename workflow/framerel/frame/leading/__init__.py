"""The study of each leading load in turn, whether it is live load, snow or wind."""
