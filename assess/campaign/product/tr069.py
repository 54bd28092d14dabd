"""The parameters for TR 069, which `product.yaml` declares with their source."""

from assess.eta.model import Tr069Parameters
from assess.inputs.fields import Diameter, Drilling, OneOrMore, Text, WorkingLife


class DeclaredTr069(Tr069Parameters):
    """Holds for the drilling methods, working lives and sizes that it lists, by default for all. Later entries win."""

    source: Text
    drilling: OneOrMore[Drilling] | None = None
    working_life: OneOrMore[WorkingLife] | None = None
    diameters: OneOrMore[Diameter] | None = None
