"""The yardstick: imports the libraries that the evaluation needs, and reads every CSV file under a folder."""

import sys
from pathlib import Path

import lmfit  # noqa: F401
import pandas as pd
import pandera.pandas  # noqa: F401

for path in Path(sys.argv[1]).rglob("*.csv"):
    pd.read_csv(path, comment="#")
