"""Seeded, realistic frames, and ways to redraw one that must not change its strength."""
