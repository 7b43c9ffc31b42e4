"""What a frame consists of: runs, arches and chords, storeys and spans. `account.parts_of` is the way in."""
