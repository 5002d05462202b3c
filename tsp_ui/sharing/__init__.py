"""Links that restore a view, and files to take away."""
