"""``search``: one claim, tried on every ideal of a family."""
