# Each phrase has three lines: English, German, French. The translations are model-made.
scope: |
  Actions and sizes
  Einwirkungen und Durchmesser
  Actions et diamètres
scope/life: |
  Working life
  Nutzungsdauer
  Durée de vie
scope/action: |
  Action
  Einwirkung
  Sollicitation
scope/sizes: |
  Bar sizes
  Stabdurchmesser
  Diamètres des barres
action/static: |
  Static and quasi-static
  Statisch und quasi-statisch
  Statique et quasi statique
action/seismic: |
  Seismic
  Erdbeben
  Séisme
action/fire: |
  Fire
  Brand
  Incendie
base_material: |
  Base material, temperature and environment
  Verankerungsgrund, Temperatur und Umgebungsbedingungen
  Matériau support, température et environnement
base_material/concrete: |
  Compacted normal-weight concrete to EN 206, with or without reinforcement, classes {classes}.
  Verdichteter bewehrter oder unbewehrter Normalbeton nach EN 206, Festigkeitsklassen {classes}.
  Béton compacté de masse volumique normale selon l’EN 206, armé ou non, classes {classes}.
base_material/chloride: |
  Chloride class Cl {chloride} at most, which is {chloride} % of the cement's mass.
  Chloridgehalt höchstens Klasse Cl {chloride}, also {chloride} % der Zementmasse.
  Classe de chlorures Cl {chloride} au plus, soit {chloride} % de la masse de ciment.
base_material/carbonation: |
  The concrete is not carbonated. A carbonated surface is removed around each bar, over a diameter of φ~+~60~mm and at least to the minimum cover of EN 1992-1-1. New members that are not carbonated and stay dry need none of this.
  Der Beton ist nicht karbonatisiert. Eine karbonatisierte Schicht wird um jeden Stab auf einem Durchmesser von φ~+~60~mm entfernt, mindestens so tief wie die Mindestbetondeckung nach EN 1992-1-1. Bei neuen, nicht karbonatisierten Bauteilen, die trocken bleiben, entfällt dies.
  Le béton n’est pas carbonaté. Une couche carbonatée est retirée autour de chaque barre, sur un diamètre de φ~+~60~mm et au moins sur l’enrobage minimal de l’EN 1992-1-1. Les éléments neufs, non carbonatés et qui restent secs en sont dispensés.
base_material/service: |
  In service from {min_service} to {short_term}, with at most {long_term} in the long term and {short_term} in the short term.
  Temperaturbereich {min_service} bis {short_term}, mit maximaler Langzeittemperatur {long_term} und maximaler Kurzzeittemperatur {short_term}.
  En service de {min_service} à {short_term}, avec au plus {long_term} à long terme et {short_term} à court terme.
dry_exposure_only: |
  Exposure classes X0 and XC1 only.
  Nur Expositionsklassen X0 und XC1.
  Classes d’exposition X0 et XC1 uniquement.
corrosion_resistant_rebar: |
  Corrosion-resistant bars only.
  Nur korrosionsbeständiger Betonstahl.
  Barres résistantes à la corrosion uniquement.
exposure/carbon: |
  Tension anchors of carbon steel are for dry internal conditions only.
  Zuganker aus Kohlenstoffstahl sind nur für trockene Innenräume bestimmt.
  Les tiges d’ancrage en acier au carbone sont réservées aux ambiances intérieures sèches.
exposure/stainless: |
  Tension anchors of stainless steel serve in the corrosion resistance class of their grade (EN 1993-1-4, Annex A). The stainless part, free of annealing colours, reaches at least {depth}~mm into the concrete.
  Für Zuganker aus nichtrostendem Stahl gilt die Korrosionsbeständigkeitsklasse ihrer Sorte (EN 1993-1-4, Anhang A). Der nichtrostende Teil ohne Anlauffarben reicht mindestens {depth}~mm in den Beton.
  Les tiges en acier inoxydable s’emploient dans la classe de résistance à la corrosion de leur nuance (EN 1993-1-4, Annexe A). La partie inoxydable, sans coloration thermique, pénètre d’au moins {depth}~mm dans le béton.
design: |
  Design
  Bemessung
  Dimensionnement
design/engineer: |
  An engineer experienced in anchorages and concrete work designs the connection to {codes}, with the rules of {annex}.
  Ein in Verankerungen und Betonbau erfahrener Ingenieur bemisst den Anschluss nach {codes} mit den Regeln nach {annex}.
  Un ingénieur expérimenté en ancrages et en ouvrages en béton dimensionne le scellement selon {codes}, avec les règles de l’{annex}.
design/documents: |
  Calculations and drawings that can be checked show the forces to be transferred.
  Prüfbare Berechnungen und Zeichnungen weisen die zu übertragenden Kräfte aus.
  Des notes de calcul et des plans vérifiables indiquent les efforts à transmettre.
design/existing: |
  The design allows for the existing reinforcement, as the structure's documents show it.
  Die Bemessung berücksichtigt die Lage der vorhandenen Bewehrung nach den Bauunterlagen.
  Le calcul tient compte de la position des armatures existantes d’après le dossier de l’ouvrage.
installation: |
  Installation
  Einbau
  Pose
holes_made_by: |
  Holes are made by {methods}.
  Die Bohrlöcher werden durch {methods} hergestellt.
  Les trous sont réalisés par {methods}.
method/HD: |
  hammer drilling
  Hammerbohren
  forage par percussion
method/HDB: |
  hammer drilling with a hollow drill bit
  Hammerbohren mit Hohlbohrer
  forage par percussion avec foret aspirant
method/CD: |
  compressed air drilling
  Pressluftbohren
  forage à l’air comprimé
method/DD: |
  diamond drilling
  Diamantbohren
  carottage au diamant
direction/D1: |
  Bars are set downward only (D1), in dry or wet concrete but not in flooded holes.
  Die Stäbe werden nur nach unten gesetzt (D1), in trockenen oder nassen Beton, aber nicht in wassergefüllte Bohrlöcher.
  Les barres sont posées vers le bas uniquement (D1), dans un béton sec ou humide, mais pas dans des trous inondés.
direction/D2: |
  Bars are set downward or horizontally (D2), in dry or wet concrete but not in flooded holes.
  Die Stäbe werden nach unten oder horizontal gesetzt (D2), in trockenen oder nassen Beton, aber nicht in wassergefüllte Bohrlöcher.
  Les barres sont posées vers le bas ou à l’horizontale (D2), dans un béton sec ou humide, mais pas dans des trous inondés.
direction/D3: |
  Bars are set downward, horizontally or overhead (D3), in dry or wet concrete but not in flooded holes.
  Die Stäbe werden nach unten, horizontal oder über Kopf gesetzt (D3), in trockenen oder nassen Beton, aber nicht in wassergefüllte Bohrlöcher.
  Les barres sont posées vers le bas, à l’horizontale ou au plafond (D3), dans un béton sec ou humide, mais pas dans des trous inondés.
concrete_temperature: |
  The concrete is between {low} and {high}.
  Die Betontemperatur liegt zwischen {low} und {high}.
  La température du béton est comprise entre {low} et {high}.
concrete_temperature_by_method: |
  The concrete is between {low} and {high} for {methods}.
  Die Betontemperatur liegt zwischen {low} und {high} für {methods}.
  La température du béton est comprise entre {low} et {high} pour {methods}.
mortar_temperature: |
  The mortar is at {low} or warmer.
  Die Mörteltemperatur beträgt mindestens {low}.
  La température du mortier est d’au moins {low}.
installers/trained: |
  Trained installers follow the manufacturer's instructions, under supervision on site. Each Member State sets the terms of both training and supervision.
  Geschultes Personal arbeitet nach der Montageanweisung des Herstellers und wird auf der Baustelle überwacht. Schulung und Überwachung regelt der jeweilige Mitgliedstaat.
  Des poseurs formés suivent les instructions du fabricant, sous surveillance sur le chantier. Chaque État membre fixe les conditions de la formation et de la surveillance.
installers/existing: |
  Before drilling, the existing reinforcement is located, from drawings or with a detector. For a lap it is marked on the member.
  Vor dem Bohren wird die vorhandene Bewehrung nach Plänen oder mit einem Suchgerät geortet. Für einen Übergreifungsstoß wird sie am Bauteil markiert.
  Avant le forage, les armatures existantes sont repérées sur plans ou au détecteur. Pour un recouvrement, elles sont tracées sur l’élément.

bar_rules/axial: |
  The bars carry forces along their axis only.
  Die Stäbe übertragen nur Kräfte in Richtung ihrer Achse.
  Les barres ne transmettent que des efforts selon leur axe.
bar_rules/shear: |
  Shear across the joint between old and new concrete is verified separately, to EN 1992-1-1.
  Die Querkraftübertragung in der Fuge zwischen altem und neuem Beton wird gesondert nach EN 1992-1-1 nachgewiesen.
  Le cisaillement à la reprise entre béton existant et béton neuf est vérifié séparément, selon l’EN 1992-1-1.
bar_rules/joint: |
  The joint is roughened until the aggregate stands out.
  Die Betonierfuge wird aufgeraut, bis die Gesteinskörnung hervortritt.
  La surface de reprise est rendue rugueuse jusqu’à faire ressortir les granulats.
bar_rules/depth: |
  A lapped bar is set to a depth $l_v$~≥~$l_0$~+~$c_1$.
  Bei einem Übergreifungsstoß beträgt die Setztiefe $l_v$~≥~$l_0$~+~$c_1$.
  Une barre en recouvrement est scellée sur une profondeur $l_v$~≥~$l_0$~+~$c_1$.
anchor_rules/axial: |
  Tension anchors take static or quasi-static tension along their axis only, and pass it on to cast-in bars by a lap.
  Zuganker nehmen nur statischen oder quasi-statischen Zug in Richtung ihrer Achse auf und geben ihn über einen Übergreifungsstoß an die einbetonierte Bewehrung ab.
  Les tiges d’ancrage ne reprennent qu’une traction statique ou quasi statique selon leur axe, et la transmettent par recouvrement aux armatures coulées en place.
anchor_rules/shear: |
  Shear is taken by other means, such as shear lugs or fasteners with an ETA of their own. The holes in the anchor plate are slotted in the direction of the shear.
  Querkräfte werden anders abgetragen, etwa über Schubknaggen oder Dübel mit eigener ETA. Die Ankerplatte erhält Langlöcher in Richtung der Querkraft.
  Le cisaillement est repris autrement, par exemple par des bêches ou des chevilles sous ETE propre. Les trous de la platine sont oblongs dans le sens de l’effort tranchant.
anchor_rules/thread: |
  The bonded length of the bolt does not count as anchorage: $l_e,ges$~≥~$l_0$~+~$l_e$, and $l_e,ges$~≥~$l_0$~+~$c_1$.
  Die eingemörtelte Länge des Bolzens zählt nicht zur Verankerung: $l_e,ges$~≥~$l_0$~+~$l_e$ und $l_e,ges$~≥~$l_0$~+~$c_1$.
  La longueur scellée de la tige filetée ne compte pas dans l’ancrage : $l_e,ges$~≥~$l_0$~+~$l_e$ et $l_e,ges$~≥~$l_0$~+~$c_1$.
anchor_rules/whole_hole: |
  The minimum cover of {cover}, and the deepest embedment and the mortar level mark of {depths}, hold for the whole hole: $l_e,ges$ takes the place of $l_v$.
  Die Mindestbetondeckung nach {cover} sowie die maximale Setztiefe und die Mörtelfüllmarke nach {depths} gelten für das ganze Bohrloch: $l_e,ges$ tritt an die Stelle von $l_v$.
  L’enrobage minimal de l’{cover}, ainsi que la profondeur maximale et le repère de remplissage de l’{depths}, valent pour le trou entier : $l_e,ges$ remplace $l_v$.
wide_laps: |
  Where lapped bars are more than 4~φ apart in the clear, the lap grows by the excess.
  Ist der lichte Abstand gestoßener Stäbe größer als 4~φ, wächst die Übergreifungslänge um die Differenz.
  Si la distance libre entre barres en recouvrement dépasse 4~φ, la longueur de recouvrement augmente de l’excédent.
figure/bar_rules: |
  Lap of post-installed bars
  Übergreifungsstoß nachträglich eingemörtelter Stäbe
  Recouvrement d’armatures rapportées
figure/anchor_rules: |
  Lap of tension anchors
  Übergreifungsstoß von Zugankern
  Recouvrement de tiges d’ancrage
key/symbol: |
  Symbol
  Zeichen
  Symbole
key/meaning: |
  Meaning
  Bedeutung
  Signification
symbol/φ: |
  Nominal diameter of the post-installed bar
  Nenndurchmesser des eingemörtelten Stabs
  Diamètre nominal de la barre rapportée
symbol/d_0: |
  Nominal diameter of the drill, see {depths}
  Bohrernenndurchmesser, siehe {depths}
  Diamètre nominal du foret, voir {depths}
symbol/c: |
  Concrete cover of the post-installed bar, at least $c_min$
  Betondeckung des eingemörtelten Stabs, mindestens $c_min$
  Enrobage de la barre rapportée, au moins $c_min$
symbol/c_1: |
  Concrete cover at the end of the cast-in bar
  Betondeckung an der Stirnseite des einbetonierten Stabs
  Enrobage en about de la barre coulée en place
symbol/c_min: |
  Minimum cover of {cover} and of EN 1992-1-1, 4.4.1.2
  Mindestbetondeckung nach {cover} und nach EN 1992-1-1, 4.4.1.2
  Enrobage minimal selon l’{cover} et l’EN 1992-1-1, 4.4.1.2
symbol/a: |
  Clear distance between post-installed bars, at least 40~mm and 4~φ
  Lichter Abstand der eingemörtelten Stäbe, mindestens 40~mm und 4~φ
  Distance libre entre barres rapportées, au moins 40~mm et 4~φ
symbol/l_0: |
  Lap length of EN 1992-1-1, 8.7.3
  Übergreifungslänge nach EN 1992-1-1, 8.7.3
  Longueur de recouvrement selon l’EN 1992-1-1, 8.7.3
symbol/l_v: |
  Embedment of the ribbed bar
  Setztiefe des gerippten Stabs
  Profondeur d’ancrage de la barre à haute adhérence
symbol/l_e: |
  Length of the bolt in the concrete
  Länge des Gewindebolzens im Beton
  Longueur de la tige filetée dans le béton
symbol/l_e,ges: |
  Overall embedment
  Gesamte Setztiefe
  Profondeur totale de scellement
cover_of_anchors: |
  For tension anchors, $c_min$ follows from the whole hole: $l_e,ges$ takes the place of $l_v$.
  Bei Zugankern folgt $c_min$ aus dem ganzen Bohrloch: $l_e,ges$ tritt an die Stelle von $l_v$.
  Pour les tiges d’ancrage, $c_min$ résulte du trou entier : $l_e,ges$ remplace $l_v$.
cover_note: |
  The cover of EN 1992-1-1 applies as well. Post-installed bars keep a clear distance of at least 40~mm and 4~φ.
  Zusätzlich gilt die Betondeckung nach EN 1992-1-1. Der lichte Abstand eingemörtelter Stäbe beträgt mindestens 40~mm und 4~φ.
  L’enrobage de l’EN 1992-1-1 s’applique également. La distance libre entre barres rapportées est d’au moins 40~mm et 4~φ.
figure/drilling_aid: |
  Example of a drilling aid, which keeps the hole parallel to the surface
  Beispiel einer Bohrhilfe, die das Bohrloch parallel zur Oberfläche hält
  Exemple d’aide au forage, qui maintient le trou parallèle à la surface
