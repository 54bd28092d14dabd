"""The minimum cover of Tables 1.1 and 1.2 at the deepest embedment applied for."""

from assess.campaign.product.model import Product
from assess.ead330087.programme import constants
from assess.eta.cover import minimum_cover
from assess.trace import Ledger, Subject


def assess_cover(product: Product) -> dict[tuple[str, float], Ledger]:
    covers: dict[tuple[str, float], Ledger] = {}
    for drilling in product.drilling:
        for diameter in product.diameters:
            ledger = covers[drilling, diameter] = Ledger(Subject("cover", f"{drilling}, {constants.size(diameter)}"))
            depth = ledger.enter("l_v,max", product.max_embedment[diameter], "mm", "Deepest embedment", "product.yaml")
            for aid, symbol in ((False, "c_min"), (True, "c_min,aid")):
                ledger.add(minimum_cover(ledger.of, drilling, aid, depth, constants.phi(diameter), symbol))
    return covers
