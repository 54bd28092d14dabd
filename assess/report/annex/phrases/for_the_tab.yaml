# Each phrase has three lines: English, German, French. The translations are model-made.
draft: |
  DRAFT: a blocker stands.
  ENTWURF: Ein Sperrbefund besteht.
  PROJET : un point bloquant subsiste.
synthetic: |
  Synthetic data: no real product and no real tests.
  Synthetische Daten: kein reales Produkt, keine realen Versuche.
  Données synthétiques : ni produit réel ni essais réels.
blocked: |
  Draft, not for issue. Blockers withhold {values}. See the evaluation report.
  Entwurf, nicht zur Erteilung. Wegen Sperrbefunden fehlen {values}. Siehe Bewertungsbericht.
  Projet, à ne pas délivrer. Des points bloquants excluent {values}. Voir le rapport d’évaluation.
one_more: |
  {list}; {next}
  {list}; {next}
  {list} ; {next}
withheld/static: |
  all values of {methods}
  alle Werte für {methods}
  toutes les valeurs de {methods}
withheld/seismic: |
  the seismic values of {methods}
  die Erdbebenwerte für {methods}
  les valeurs sismiques de {methods}
withheld/cover: |
  the seismic cover values of {methods}
  die Werte der Betondeckung bei Erdbeben für {methods}
  les valeurs d’enrobage sous séisme de {methods}
withheld/fire: |
  the fire values of {methods}
  die Werte im Brandfall für {methods}
  les valeurs en cas d’incendie de {methods}
for_life: |
  for {years}
  für {years}
  pour {years}
with_sizes: |
  with φ{sizes}
  mit φ{sizes}
  avec φ{sizes}
gaps: |
  For the TAB: complete the highlighted gaps, and remove this note before issue.
  Für die Bewertungsstelle: Markierte Lücken ausfüllen und diesen Hinweis vor der Erteilung entfernen.
  Pour l’organisme d’évaluation : compléter les champs surlignés et supprimer cette note avant la délivrance.
translated: |
  The translation is model-made and needs the TAB's check.
  Die Übersetzung stammt von einem Sprachmodell und ist von der Bewertungsstelle zu prüfen.
  La traduction provient d’un modèle de langage et doit être vérifiée par l’organisme d’évaluation.
cures_too_soon: |
  For the TAB: a highlighted curing time is shorter than the {hours}~h on which the tests rest. Settle it, and remove this note.
  Für die Bewertungsstelle: Eine markierte Aushärtezeit ist kürzer als die {hours}~h, auf denen die Versuche beruhen. Klären und diesen Hinweis entfernen.
  Pour l’organisme d’évaluation : un temps de durcissement surligné est inférieur aux {hours}~h sur lesquelles reposent les essais. Clarifier ce point et supprimer cette note.
cartridge_too_cold: |
  For the TAB: a highlighted cartridge temperature goes under the {low} that {annex} asks of the mortar. Settle it, and remove this note.
  Für die Bewertungsstelle: Eine markierte Kartuschentemperatur unterschreitet die {low}, die {annex} für den Mörtel verlangt. Klären und diesen Hinweis entfernen.
  Pour l’organisme d’évaluation : une température de cartouche surlignée est inférieure aux {low} que l’{annex} exige du mortier. Clarifier ce point et supprimer cette note.

gap/picture: |
  Manufacturer's picture
  Bild des Herstellers
  Illustration du fabricant
gap/step: |
  Manufacturer's instruction
  Anweisung des Herstellers
  Instruction du fabricant
gap/grade: |
  Grade, coating and standard
  Sorte, Überzug und Norm
  Nuance, revêtement et norme
gap/composition: |
  Binder, hardener and filler
  Bindemittel, Härter und Zuschlag
  Liant, durcisseur et charges
gap/cartridges: |
  Types and sizes
  Typen und Größen
  Types et contenances
gap/marking: |
  Imprint, such as name, batch and expiry date
  Aufdruck, etwa Name, Charge und Haltbarkeitsdatum
  Inscriptions, par exemple nom, lot et date de péremption
gap/mixer: |
  Designation of the mixer
  Bezeichnung des Mischers
  Référence du mélangeur
gap/storage: |
  Temperature and shelf life
  Temperatur und Haltbarkeit
  Température et durée de conservation
gap/dispensers: |
  Types for each cartridge, and any limit to the depth
  Typen je Kartusche und etwaige Grenzen der Setztiefe
  Types par cartouche et limites éventuelles de profondeur
gap/cleaning: |
  Pump, compressed air or suction, with pressure or flow
  Pumpe, Druckluft oder Absaugung, mit Druck oder Volumenstrom
  Pompe, air comprimé ou aspiration, avec pression ou débit
gap/extensions: |
  Types, and from which depth
  Typen und ab welcher Tiefe
  Types et profondeur à partir de laquelle elles servent
gap/manufacturer: |
  Manufacturer
  Hersteller
  Fabricant
gap/assessment_body: |
  Technical Assessment Body
  Technische Bewertungsstelle
  Organisme d’évaluation technique
gap/eta_number: |
  ETA number
  ETA-Nummer
  Numéro de l’ETE
gap/date: |
  Date of issue
  Ausstellungsdatum
  Date de délivrance
gap/plant: |
  Manufacturing plant
  Herstellungsbetrieb
  Usine de fabrication

decisions: |
  For the TAB, and no part of the ETA: decisions
  Für die Bewertungsstelle, nicht Teil der ETA: Entscheidungen
  Pour l’organisme d’évaluation, hors ETE : décisions
from_review: |
  From review.yaml
  Aus review.yaml
  D’après review.yaml
decision/number: |
  No
  Nr.
  N°
decision/test: |
  Test
  Versuch
  Essai
decision/decision: |
  Decision
  Entscheidung
  Décision
decision/reason: |
  Reason
  Begründung
  Motif
decision/by: |
  By
  Von
  Par
decision/state: |
  State
  Stand
  État
state/in_force: |
  in force
  gültig
  en vigueur
state/withdrawn: |
  withdrawn
  zurückgezogen
  retirée
state/replaced: |
  replaced
  ersetzt
  remplacée
state/lapsed: |
  lapsed
  verfallen
  caduque
state/withdrawal: |
  withdraws another
  zieht eine andere zurück
  en retire une autre
none_in_force: |
  None is in force.
  Keine davon ist gültig.
  Aucune n’est en vigueur.
would_differ: |
  Without the decisions, these values would differ:
  Ohne die Entscheidungen wären diese Werte anders:
  Sans les décisions, ces valeurs seraient différentes :
would_be_the_same: |
  Without them, the tables are the same.
  Ohne sie sind die Tabellen gleich.
  Sans elles, les tableaux sont identiques.
with_decisions: |
  Declared
  Angegeben
  Déclarée
without_decisions: |
  Without
  Ohne
  Sans
would_be_blocked: |
  Without them, these blockers stand, which the evaluation report explains: {codes}.
  Ohne sie bestehen diese Sperrbefunde, die der Bewertungsbericht erläutert: {codes}.
  Sans elles, ces points bloquants subsistent, que le rapport d’évaluation explique : {codes}.
