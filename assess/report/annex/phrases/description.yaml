# Each phrase has three lines: English, German, French. The translations are model-made.
figure/bar_uses: |
  Example of use for bars
  Anwendungsbeispiel für Betonstahl
  Exemple d’utilisation des armatures
figure/slab_lap: |
  Lap with the reinforcement of a slab or beam
  Übergreifungsstoß mit der Bewehrung einer Platte oder eines Balkens
  Recouvrement avec les armatures d’une dalle ou d’une poutre
figure/foundation_lap: |
  Lap in the foundation of a wall or column, with bars in tension
  Übergreifungsstoß im Fundament einer Wand oder Stütze, Stäbe unter Zug
  Recouvrement dans la fondation d’un voile ou d’un poteau, barres tendues
figure/end_anchorage: |
  End anchorage of a simply supported slab or beam
  Endverankerung einer gelenkig gelagerten Platte oder eines Balkens
  Ancrage d’extrémité d’une dalle ou d’une poutre sur appuis simples
figure/compression: |
  Anchorage of a member that is mainly in compression
  Verankerung eines überwiegend auf Druck beanspruchten Bauteils
  Ancrage d’un élément principalement comprimé
figure/tensile_force: |
  Anchorage that covers the acting tensile force T; E is the envelope of $M_Ed$~/~z~+~$N_Ed$
  Verankerung zur Deckung der Zugkraftlinie T; E ist die Umhüllende von $M_Ed$~/~z~+~$N_Ed$
  Ancrage couvrant l’effort de traction agissant T ; E est l’enveloppe de $M_Ed$~/~z~+~$N_Ed$
figure/anchor_uses: |
  Example of use for tension anchors
  Anwendungsbeispiel für Zuganker
  Exemple d’utilisation des tiges d’ancrage
figure/column_base: |
  Lap in a foundation, for a column in bending
  Übergreifungsstoß im Fundament für eine biegebeanspruchte Stütze
  Recouvrement dans une fondation, pour un poteau fléchi
figure/barrier_post: |
  Lap that holds a barrier post
  Übergreifungsstoß zur Verankerung eines Geländerpfostens
  Recouvrement pour la fixation d’un montant de garde-corps
figure/cantilever: |
  Lap that holds a cantilever
  Übergreifungsstoß zur Verankerung eines auskragenden Bauteils
  Recouvrement pour la fixation d’un élément en console
use_note/transverse: |
  The figures leave out the transverse reinforcement. It is provided as EN 1992-1-1 requires.
  Die Querbewehrung ist nicht dargestellt. Sie muss nach EN 1992-1-1 vorhanden sein.
  Les figures omettent les armatures transversales. Celles-ci sont prévues selon l’EN 1992-1-1.
schematic_key: |
  The drawings are schematic. Existing concrete is light grey, and its reinforcement is dashed. The post-installed steel is black, in its mortar.
  Die Zeichnungen sind schematisch. Der bestehende Beton ist hellgrau, seine Bewehrung gestrichelt. Der nachträglich eingemörtelte Stahl ist schwarz und vom Mörtel umgeben.
  Les dessins sont schématiques. Le béton existant est en gris clair et ses armatures en tirets. L’acier rapporté est en noir, dans son mortier.
joint_as_in: |
  The joint is prepared as in {annex}.
  Die Fuge wird nach {annex} vorbereitet.
  La reprise de bétonnage est préparée selon l’{annex}.

figure/cartridges: |
  Cartridges with their marking, and static mixer
  Kartuschen mit Kennzeichnung und Statikmischer
  Cartouches avec leur marquage, et mélangeur statique
mortar: |
  Mortar and its packaging
  Mörtel und Gebinde
  Mortier et conditionnement
mortar/name: |
  Trade name
  Handelsname
  Nom commercial
mortar/composition: |
  Composition
  Zusammensetzung
  Constituants
mortar/cartridges: |
  Cartridges
  Kartuschen
  Cartouches
mortar/marking: |
  Marking
  Kennzeichnung
  Marquage
mortar/mixer: |
  Static mixer
  Statikmischer
  Mélangeur statique
mortar/storage: |
  Storage
  Lagerung
  Stockage

figure/bar: |
  Reinforcing bar
  Betonstahl
  Barre d’armature
bar_sizes: |
  The bars are straight and ribbed, with nominal diameters φ of {sizes}.
  Die Stäbe sind gerade und gerippt, mit Nenndurchmessern φ von {sizes}.
  Les barres sont droites et à haute adhérence, de diamètres nominaux φ de {sizes}.
ribs/area: |
  Their relative rib area is at least $f_R,min$ of EN 1992-1-1, Annex C.
  Ihre bezogene Rippenfläche beträgt mindestens $f_R,min$ nach EN 1992-1-1, Anhang C.
  Leur surface projetée des verrous vaut au moins $f_R,min$ selon l’EN 1992-1-1, Annexe C.
ribs/height: |
  The height of the ribs lies within {low} φ ≤ $h_rib$ ≤ {high} φ.
  Die Rippenhöhe liegt im Bereich {low} φ ≤ $h_rib$ ≤ {high} φ.
  La hauteur des verrous est comprise dans l’intervalle {low} φ ≤ $h_rib$ ≤ {high} φ.
bar_materials: |
  Material of the bars
  Werkstoff des Betonstahls
  Matériau des barres
bar_item/form: |
  Product form
  Erzeugnisform
  Forme du produit
bar_material/form: |
  Bars and de-coiled rods to EN 1992-1-1, Annex C
  Stäbe und Betonstabstahl vom Ring nach EN 1992-1-1, Anhang C
  Barres et fils redressés selon l’EN 1992-1-1, Annexe C
bar_item/class: |
  Ductility
  Duktilität
  Ductilité
bar_material/class: |
  Class {classes}
  Klasse {classes}
  Classe {classes}
bar_item/yield: |
  Characteristic yield strength
  Charakteristische Streckgrenze
  Limite caractéristique d’élasticité
bar_material/yield: |
  $f_yk$ and k as the National Annex to EN 1992-1-1 sets them
  $f_yk$ und k nach dem Nationalen Anhang zu EN 1992-1-1
  $f_yk$ et k selon l’Annexe nationale de l’EN 1992-1-1
bar_item/strength: |
  Characteristic tensile strength
  Charakteristische Zugfestigkeit
  Résistance caractéristique en traction
bar_material/strength: |
  $f_uk$ = $f_tk$ = k · $f_yk$
  $f_uk$ = $f_tk$ = k · $f_yk$
  $f_uk$ = $f_tk$ = k · $f_yk$
durability: |
  Durability
  Dauerhaftigkeit
  Durabilité

figure/anchor: |
  Tension anchor
  Zuganker
  Tige d’ancrage en traction
anchor_parts: |
  1 reinforcing bar; 2 weld, where bar and bolt are two pieces; 3 threaded bolt; 4 washer and hexagon nut
  1 Betonstahl; 2 Schweißverbindung, falls Stab und Bolzen zwei Teile sind; 3 Gewindebolzen; 4 Unterlegscheibe und Sechskantmutter
  1 barre d’armature ; 2 soudure, si la barre et la tige sont deux pièces ; 3 tige filetée ; 4 rondelle et écrou hexagonal
anchor_materials: |
  Materials of the tension anchors, with strengths in N/mm²
  Werkstoffe der Zuganker, Festigkeiten in N/mm²
  Matériaux des tiges d’ancrage, résistances en N/mm²
anchor_part/bar: |
  Reinforcing bar
  Betonstahl
  Barre d’armature
anchor_part/bolt: |
  Threaded bolt
  Gewindebolzen
  Tige filetée
anchor_part/nut: |
  Washer and nut
  Unterlegscheibe und Mutter
  Rondelle et écrou
steel/carbon: |
  Carbon steel
  Kohlenstoffstahl
  Acier au carbone
steel/stainless: |
  Stainless steel
  Nichtrostender Stahl
  Acier inoxydable
anchor_bar: |
  {steel}; $f_uk$~=~{f_uk}
  {steel}; $f_uk$~=~{f_uk}
  {steel} ; $f_uk$~=~{f_uk}
anchor_bolt: |
  {steel}: {grade}; $f_yk$~=~{f_yk}; $f_uk$~=~{f_uk}
  {steel}: {grade}; $f_yk$~=~{f_yk}; $f_uk$~=~{f_uk}
  {steel} : {grade} ; $f_yk$~=~{f_yk} ; $f_uk$~=~{f_uk}
anchor_dimensions: |
  Dimensions and installation parameters of the tension anchors
  Abmessungen und Montagekennwerte der Zuganker
  Dimensions et paramètres de pose des tiges d’ancrage
anchor_symbols: |
  d thread; φ bar; $d_0$ drill; $d_f$ clearance hole in the fixture; SW width across the nut's flats; $A_s$ stress area of the bolt; $l_e$ bolt's length in the concrete; $t_fix$ thickness of the fixture; $T_max$ highest installation torque. The embedment $l_v$ follows from the design.
  d Gewinde; φ Betonstahl; $d_0$ Bohrernenndurchmesser; $d_f$ Durchgangsloch im Anbauteil; SW Schlüsselweite; $A_s$ Spannungsquerschnitt des Bolzens; $l_e$ Länge des Bolzens im Beton; $t_fix$ Dicke des Anbauteils; $T_max$ größtes Montagedrehmoment. Die Setztiefe $l_v$ folgt aus der Bemessung.
  d filetage ; φ barre ; $d_0$ foret ; $d_f$ trou de passage dans la pièce à fixer ; SW cote sur plats ; $A_s$ section résistante de la tige ; $l_e$ longueur de la tige dans le béton ; $t_fix$ épaisseur de la pièce à fixer ; $T_max$ couple de serrage maximal. La profondeur d’ancrage $l_v$ résulte du calcul.
