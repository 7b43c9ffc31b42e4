"""Result files: how they are written, what each was made from, and the store of earlier analyses."""
