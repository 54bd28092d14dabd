# Each phrase has three lines: English, German, French. The translations are model-made.
subtitle: |
  European Technical Assessment under {ead}: specific part and annexes
  Europäische Technische Bewertung nach {ead}: Besonderer Teil und Anhänge
  Évaluation Technique Européenne selon l’{ead} : partie spécifique et annexes
specific_part: |
  Specific part
  Besonderer Teil
  Partie spécifique
page: |
  Page
  Seite
  Page
annex: |
  Annex {number}
  Anhang {number}
  Annexe {number}
table: |
  Table {number}: {caption}
  Tabelle {number}: {caption}
  Tableau {number} : {caption}
figure: |
  Figure {number}: {caption}
  Bild {number}: {caption}
  Figure {number} : {caption}
item: |
  Item
  Merkmal
  Désignation
specification: |
  Specification
  Angabe
  Spécification

sheet/bar_uses: |
  Product description: examples of use for bars
  Produktbeschreibung: Anwendungsbeispiele für Betonstahl
  Description du produit : exemples d’utilisation des armatures
sheet/anchor_uses: |
  Product description: examples of use for tension anchors
  Produktbeschreibung: Anwendungsbeispiele für Zuganker
  Description du produit : exemples d’utilisation des tiges d’ancrage
sheet/materials: |
  Product description: reinforcing bar and mortar
  Produktbeschreibung: Betonstahl und Mörtel
  Description du produit : barre d’armature et mortier
sheet/anchor: |
  Product description: tension anchor
  Produktbeschreibung: Zuganker
  Description du produit : tige d’ancrage en traction
sheet/use: |
  Intended use: specifications
  Verwendungszweck: Spezifikationen
  Usage prévu : spécifications
sheet/bar_rules: |
  Intended use: construction rules for bars
  Verwendungszweck: Konstruktionsregeln für Betonstahl
  Usage prévu : dispositions constructives pour les armatures
sheet/anchor_rules: |
  Intended use: construction rules for tension anchors
  Verwendungszweck: Konstruktionsregeln für Zuganker
  Usage prévu : dispositions constructives pour les tiges d’ancrage
sheet/cover: |
  Intended use: minimum concrete cover
  Verwendungszweck: Mindestbetondeckung
  Usage prévu : enrobage minimal
sheet/depths: |
  Intended use: drills, embedment, working and curing times
  Verwendungszweck: Bohrer, Setztiefe, Verarbeitungs- und Aushärtezeiten
  Usage prévu : forets, profondeur d’ancrage, temps d’utilisation et de durcissement
sheet/tools: |
  Intended use: tools
  Verwendungszweck: Montagewerkzeuge
  Usage prévu : outils de pose
sheet/steps: |
  Intended use: installation instructions
  Verwendungszweck: Montageanweisung
  Usage prévu : instructions de pose
sheet/static: |
  Performance under static and quasi-static loading
  Leistung unter statischer und quasi-statischer Beanspruchung
  Performances sous charges statiques et quasi statiques
sheet/seismic: |
  Performance under seismic action
  Leistung unter Erdbebeneinwirkung
  Performances sous action sismique
sheet/fire: |
  Bond strength at increased temperature
  Verbundfestigkeit bei erhöhter Temperatur
  Contrainte d’adhérence à température élevée
sheet/steel: |
  Steel failure of tension anchors
  Stahlversagen der Zuganker
  Rupture de l’acier des tiges d’ancrage

party/manufacturer: |
  Manufacturer: {name}
  Hersteller: {name}
  Fabricant : {name}
party/plant: |
  Manufacturing plant: {name}
  Herstellungsbetrieb: {name}
  Usine de fabrication : {name}
party/body: |
  Technical Assessment Body: {name}
  Technische Bewertungsstelle: {name}
  Organisme d’évaluation technique : {name}
clause/1: |
  1  Technical description of the product
  1  Technische Beschreibung des Produkts
  1  Description technique du produit
product: |
  {product} is a mortar that bonds straight ribbed bars into holes drilled in hardened normal-weight concrete, so that they can be anchored or lapped like cast-in reinforcement. Annex A describes the product.
  {product} ist ein Mörtel, mit dem gerade gerippte Betonstähle in Bohrlöcher in erhärtetem Normalbeton eingemörtelt werden, sodass sie wie einbetonierte Bewehrung verankert oder durch Übergreifung gestoßen werden können. Anhang A beschreibt das Produkt.
  {product} est un mortier qui scelle des barres droites à haute adhérence dans des trous forés dans un béton durci de masse volumique normale, pour un ancrage ou un recouvrement comme avec des armatures coulées en place. L’Annexe A décrit le produit.
product_with_anchors: |
  {product} is a mortar that bonds straight ribbed bars or tension anchors into holes drilled in hardened normal-weight concrete. Bars are anchored or lapped like cast-in reinforcement, and tension anchors are lapped with it. Annex A describes the product.
  {product} ist ein Mörtel, mit dem gerade gerippte Betonstähle oder Zuganker in Bohrlöcher in erhärtetem Normalbeton eingemörtelt werden. Betonstähle werden wie einbetonierte Bewehrung verankert oder gestoßen, Zuganker bilden mit ihr einen Übergreifungsstoß. Anhang A beschreibt das Produkt.
  {product} est un mortier qui scelle des barres droites à haute adhérence ou des tiges d’ancrage en traction dans des trous forés dans un béton durci de masse volumique normale. Les barres sont ancrées ou mises en recouvrement comme des armatures coulées en place, et les tiges forment un recouvrement avec celles-ci. L’Annexe A décrit le produit.
clause/2: |
  2  Intended use
  2  Verwendungszweck
  2  Usage prévu
working_life_assumed: |
  The performances hold only within the conditions of Annex B. The assessment assumes a working life of {lives} years. That is a basis for choosing a product to suit the works, and no guarantee by the manufacturer.
  Die Leistungen gelten nur unter den Bedingungen nach Anhang B. Die Bewertung geht von einer Nutzungsdauer von {lives} Jahren aus. Diese Angabe hilft, ein zum Bauwerk passendes Produkt zu wählen, und ist keine Garantie des Herstellers.
  Les performances ne valent que dans les conditions de l’Annexe B. L’évaluation suppose une durée de vie de {lives} ans. Cette indication aide à choisir un produit adapté à l’ouvrage et n’est pas une garantie du fabricant.
no_use: |
  No intended use can be stated while no bond strength is declared.
  Solange keine Verbundfestigkeit angegeben ist, kann kein Verwendungszweck genannt werden.
  Aucun usage prévu ne peut être indiqué tant qu’aucune contrainte d’adhérence n’est déclarée.
clause/3: |
  3  Performance of the product
  3  Leistung des Produkts
  3  Performances du produit
bwr_1: |
  Mechanical resistance and stability (BWR 1)
  Mechanische Festigkeit und Standsicherheit (BWR 1)
  Résistance mécanique et stabilité (BWR 1)
bwr_2: |
  Safety in case of fire (BWR 2)
  Brandschutz (BWR 2)
  Sécurité en cas d’incendie (BWR 2)
essential/name: |
  Essential characteristic
  Wesentliches Merkmal
  Caractéristique essentielle
essential/performance: |
  Performance
  Leistung
  Performance
characteristic/1: |
  Bond strength of post-installed rebar
  Verbundfestigkeit des nachträglich eingemörtelten Betonstahls
  Contrainte d’adhérence des armatures rapportées
characteristic/2: |
  Bond efficiency factor
  Verbundeffizienzfaktor
  Coefficient d’efficacité de l’adhérence
characteristic/3: |
  Amplification factor for minimum anchorage length
  Erhöhungsfaktor für die Mindestverankerungslänge
  Coefficient d’amplification de la longueur d’ancrage minimale
characteristic/4: |
  Steel failure of rebar tension anchors
  Stahlversagen der Zuganker
  Rupture de l’acier des tiges d’ancrage en traction
characteristic/5: |
  Bond strength and efficiency factor under seismic loading
  Verbundfestigkeit und Verbundeffizienzfaktor unter Erdbebeneinwirkung
  Contrainte d’adhérence et coefficient d’efficacité sous action sismique
characteristic/6: |
  Minimum concrete cover under seismic loading
  Mindestbetondeckung unter Erdbebeneinwirkung
  Enrobage minimal sous action sismique
characteristic/7: |
  Reaction to fire
  Brandverhalten
  Réaction au feu
characteristic/8: |
  Bond strength at increased temperature, 50 years
  Verbundfestigkeit bei erhöhter Temperatur, 50 Jahre
  Contrainte d’adhérence à température élevée, 50 ans
characteristic/9: |
  Bond strength at increased temperature, 100 years
  Verbundfestigkeit bei erhöhter Temperatur, 100 Jahre
  Contrainte d’adhérence à température élevée, 100 ans
characteristic/10: |
  Steel failure of rebar tension anchors in fire
  Stahlversagen der Zuganker unter Brandbeanspruchung
  Rupture de l’acier des tiges d’ancrage en cas d’incendie
see: |
  See {annex}
  Siehe {annex}
  Voir {annex}
see_incomplete: |
  See {annex} (incomplete)
  Siehe {annex} (unvollständig)
  Voir {annex} (incomplète)
not_declared: |
  Not declared
  Nicht angegeben
  Non déclarée
not_assessed: |
  No performance assessed
  Keine Leistung bewertet
  Performance non évaluée
fire_class: |
  Class {name}
  Klasse {name}
  Classe {name}
clause/4: |
  4  Assessment and verification of constancy of performance
  4  Bewertung und Überprüfung der Leistungsbeständigkeit
  4  Évaluation et vérification de la constance des performances
avcp: |
  System 1 applies, under Commission Decision 96/582/EC.
  Es gilt System 1 nach der Entscheidung 96/582/EG der Kommission.
  Le système 1 s’applique, selon la décision 96/582/CE de la Commission.
clause/5: |
  5  Technical details for applying that system
  5  Technische Einzelheiten zur Durchführung dieses Systems
  5  Détails techniques pour la mise en œuvre de ce système
control_plan: |
  The control plan has these details. It is kept by {body}.
  Diese Einzelheiten stehen im Kontrollplan. Er ist bei dieser Stelle hinterlegt: {body}.
  Ces détails figurent dans le plan de contrôle. Il est déposé auprès de cet organisme : {body}.
