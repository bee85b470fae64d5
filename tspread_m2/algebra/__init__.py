"""The values, and reading them from text."""
