"""What fits: pure functions from inputs and catalogue specs to a result. No ORM, no I/O, no money."""
