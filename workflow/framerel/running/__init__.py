"""How a step is run: its process, its checks before and after, and what the terminal shows meanwhile."""
