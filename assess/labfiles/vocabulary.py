"""What channels are called in European labs. Words are lower case and without accents."""

import re
from functools import lru_cache

from assess.inputs.text import fold

# English, German, French, Italian, Spanish, Portuguese, Polish, Czech, Dutch and Swedish.
_WORDS = {
    "time": "time t elapsed timestamp date datetime clock zeit datum dauer temps duree heure tempo ora data tiempo "
    "hora fecha czas cas doba tijd tid",
    "load": "load force f kraft last belastung charge effort forza carico fuerza carga forca sila obciazenie zatizeni "
    "kracht belasting",
    "displacement": "displacement disp displ deflection travel extension elongation deformation lvdt transducer weg wa "
    "verschiebung verformung verlangerung langenanderung aufnehmer deplacement depl course allongement capteur "
    "spostamento corsa allungamento trasduttore desplazamiento recorrido carrera alargamiento deslocamento "
    "przemieszczenie droga wydluzenie czujnik posun posunuti premisteni draha prodlouzeni snimac verplaatsing "
    "verlenging opnemer forskjutning extensometer iwt posuv",
    "slip": "slip schlupf glissement scorrimento deslizamiento poslizg prokluz pokluz",
    "machine": "crosshead stroke piston actuator ram machine cylinder traverse maschine kolben zylinder verin traversa "
    "pistone cruceta trawersa trawersy pricnik pricniku zuiger travessa pistao travers kolv",
    "position": "position pos posizione posicion pozycja polozenie poloha positie",
    "cycle": "cycle cycles zyklus zyklen ciclo cicli ciclos cykl cyklus cyclus",
    "current": "current strom courant corrente corriente prad proud stroom",
    "potential": "potential potenzial potentiel potenziale potencial potencjal potentiaal",
    "oven": "oven furnace ofen four forno horno piec pieca pec pece",
    "thermocouple": "tc te thermocouple thermoelement termocoppia termopar termopara termoclanek thermokoppel",
    "temperature": "temperature temp temperatur temperatura teplota temperatuur",
    "side": "left right l r a b c links rechts li re gauche droite droit sinistra destra sinistro destro sx dx "
    "izquierda derecha izquierdo derecho izq der lewy prawy lewe prawe lewa prawa levy pravy leva prava vlevo vpravo "
    "linker rechter p g d dcha dcho izda izdo",
    "free end": "free unloaded nonloaded passive rear tail frei freie freies freien freiem freiende "
    "unbelastet unbelastete unbelastetes unbelasteten lastfern lastfernes lastfreies passiv libre libero libera "
    "scarico scarica descargado livre swobodny swobodnego swobodnym wolny wolnego nieobciazony nieobciazonego "
    "volny volneho volnem nezatizeny nezatizeneho vrij vrije onbelast onbelaste fri fria obelastad",
    "mean": "mean average avg mittel mittelwert moyen moyenne media medio promedio srednia srednie prumer gemiddelde",
    "statistic": "max maximum maximal maximo massimo maks fmax peak minimum minimal minimo std stdev",
    # Stress and strain, but in many labs also the words for a force in kN and an elongation in mm.
    "specific": "stress spannung contrainte tensione sforzo esfuerzo naprezenie napeti spanning strain dehnung "
    "deformazione deformacion odksztalcenie pretvoreni rek",
    # Channels that carry the unit of a load or a slip without being a measurement of one.
    "not measured": "setpoint set command cmd target demand nominal error limit soll sollwert vorgabe consigne "
    "riferimento consigna zadana zadane zadany pozadovana zadana streefwaarde sp desired befehl abweichung commande "
    "comando impostata impostato gewenst gewenste instelwaarde borvarde batt battery batterie "
    "abs absolute absolut absolue absolu assoluta assoluto absoluta absoluto bezwzgledna absolutni absoluut "
    "width thickness diameter breite dicke durchmesser crack riss",
}
_KINDS = {word: kind for kind, words in _WORDS.items() for word in words.split()}
KNOWN_WORDS = frozenset(_KINDS)
# German and Dutch join words: Standardkraft, Traversenweg, Kraftsollwert.
_IN_COMPOUNDS = (
    "zeit dauer tijd kraft belastung kracht weg verschiebung aufnehmer verplaatsing schlupf traverse kolben maschine "
    "zylinder zyklus strom stroom potential potenzial ofen oven temperatur soll setpoint spannung dehnung absolut riss "
    "load force displacement position time lvdt abweichung batterie borvarde"
)
_GAUGES = re.compile(
    r"lvdt|transducer|aufnehmer|capteur|trasduttore|czujnik|snimac|opnemer|\bloaded|\bbelastet|\bcharge|caricato|cargado"
)
_FAR_END = re.compile(r"\b(?:non|not|no) (?:charge|loaded|caricat|cargad)|\b(?:dead|far|back) end\b")
_EXTREMES = re.compile(
    r"(?:peak|spitze|pic|crete|berg|max)\w*\W{1,3}(?:(?:and|und|et) )?(?:vall|tal|creux|min|trough)|\bmin\w*\W{1,3}max"
    r"|umkehrpunkt|spitzenwerte|extremwerte|extrema|turning points|level crossing"
)
_TOKEN = re.compile(r"[^\W\d_]+|\d+")


@lru_cache(maxsize=4096)
def tokens(name: str) -> tuple[str, ...]:
    return tuple(_TOKEN.findall(fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))))


@lru_cache(maxsize=4096)
def kinds(name: str) -> frozenset[str]:
    """The kinds of word in a channel's name, such as {"load", "not measured"} for `Kraft Sollwert`."""
    if name == "X_Value":  # LabVIEW's time column
        return frozenset({"time"})
    found = {"free end"} if _FAR_END.search(" ".join(tokens(name))) else set()
    for token in tokens(name):
        if token in _KINDS:
            found.add(_KINDS[token])
        else:
            found.update(_KINDS[part] for part in _IN_COMPOUNDS.split() if part in token)
            if token.endswith("last") and token != "elast":
                found.add("load")
    return frozenset(found)


def is_gauge(name: str) -> bool:
    """Whether the name says that it is measured on the bar, as `Displacement` alone does not."""
    return "slip" in kinds(name) or bool(_GAUGES.search(" ".join(tokens(name))))


def titles_extremes(line: str) -> bool:
    """Whether a line announces a block that lists only the peaks and valleys of a test."""
    return bool(_EXTREMES.search(fold(line[:200])))


def is_summary(line: str) -> bool:
    """Whether a line begins as figures below the data do, with a word such as `Max` or `Mittelwert`."""
    words = () if line[:1].isdecimal() or line[:1] in "<>" else tokens(line[:40])
    return bool(words) and (words[0] == "min" or _KINDS.get(words[0]) in {"statistic", "mean"})


def stem(name: str) -> tuple[str, ...]:
    """A name without its number or side, which the transducers of one specimen share."""
    return tuple(token for token in tokens(name) if not token.isdigit() and _KINDS.get(token) != "side")
