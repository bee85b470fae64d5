PYTHON ?= python3
DEMO := .venv-demo
DEV := .venv
ENGINE := tspread_m2/monomial/betti
KERNEL := hatch_build.py $(ENGINE)/scan/complexes.py $(wildcard $(ENGINE)/kernel/*.pyx $(ENGINE)/kernel/*.pxi)

.PHONY: demo test test-system sanitize bench corpus fuzz notebooks reference clean

# doctor fails when no Macaulay2 works; only then is the large m2 extra installed.
demo: $(DEMO)/installed
	@$(DEMO)/bin/tspread doctor >/dev/null || { \
		echo "No Macaulay2 found: installing the m2 extra (over 1 GB, a minute or two)."; \
		$(DEMO)/bin/python -m pip install --quiet --editable '.[m2]'; }
	$(DEMO)/bin/tspread paper
	$(DEMO)/bin/tspread betti 'x_2*x_8, x_4*x_9*x_13' -t 2 --borel --engine both

test: $(DEV)/installed
	$(DEV)/bin/ruff check .
	$(DEV)/bin/ruff format --check .
	$(DEV)/bin/mypy
	$(DEV)/bin/lint-imports --no-cache
	$(DEV)/bin/pytest --numprocesses auto --maxprocesses 4 -m 'not needs_system'

# The tests that need pdflatex or git, which pip cannot install.
test-system: $(DEV)/installed
	$(DEV)/bin/pytest -m needs_system

# The engine's tests on a kernel built with the address and undefined-behaviour sanitizers.
sanitize: $(DEV)/installed
	$(DEV)/bin/python -m tests.sanitize

bench: $(DEV)/installed
	$(DEV)/bin/python -m tests.benchmarks

corpus: $(DEV)/installed
	$(DEV)/bin/python -m tests.corpus

fuzz: $(DEV)/installed
	for reader in ideal table document claim graph reply log syntax; do \
		$(DEV)/bin/python -m tests.fuzz $$reader -max_total_time=60 || exit; done

reference: $(DEV)/installed
	$(DEV)/bin/python -m tests.reference

notebooks: $(DEV)/installed
	$(DEV)/bin/python -m tests.notebook_runner

$(DEMO)/installed: pyproject.toml $(KERNEL)
	$(PYTHON) -m venv $(DEMO)
	$(DEMO)/bin/python -m pip install --quiet --editable .
	touch $@

$(DEV)/installed: pyproject.toml $(KERNEL)
	$(PYTHON) -m venv $(DEV)
	$(DEV)/bin/python -m pip install --quiet --editable '.[dev]'
	touch $@

clean:
	rm -rf $(DEMO) $(DEV) $(ENGINE)/kernel/*.so
