"""The study that a config describes: its frames, its member calibrations, and what can be wrong with them."""
