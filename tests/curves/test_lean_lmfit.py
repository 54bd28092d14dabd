import subprocess
import sys

from pytest import approx

SCRIPT = """
import sys
from assess.curves.lean_lmfit import import_lmfit
lmfit = import_lmfit()
assert "scipy.stats" not in sys.modules
print(lmfit.model.t.ppf(0.975, 10))
from scipy.stats import kstest
"""


def test_lmfit_loads_its_distributions_when_they_are_used():
    """2.228 is the tabulated 97.5 % quantile of Student's t with ten degrees of freedom."""
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, check=True)
    assert float(done.stdout) == approx(2.228, abs=0.001)
