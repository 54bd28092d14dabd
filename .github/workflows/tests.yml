name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      UV_NO_SYNC: "1"  # so that `uv run` keeps the versions of constraints.txt
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install uv
      - run: uv venv --python ${{ matrix.python }}
      - run: uv pip install --constraints constraints.txt --group dev --editable .
      - run: uv run pytest -n auto
      - run: uv run dvc repro
