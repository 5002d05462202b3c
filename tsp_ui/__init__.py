"""What the front ends share: page frame, widgets, the browser player and the command."""
