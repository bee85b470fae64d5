"""``python -m tspread_m2`` is the ``tspread`` command."""

from tspread_m2.cli import main

if __name__ == "__main__":
    main()
