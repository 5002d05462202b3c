"""The figures of the Compare and Paper pages."""
