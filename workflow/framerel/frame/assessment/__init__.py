"""Whether a frame passes its code's combinations, and what the planar model takes on trust."""
