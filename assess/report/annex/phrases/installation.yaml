# Each phrase has three lines: English, German, French. The translations are model-made.
depths: |
  Drill sizes, deepest embedment and mortar level mark
  Bohrernenndurchmesser, maximale Setztiefe und Mörtelfüllmarke
  Diamètre du foret, profondeur d’ancrage maximale et repère de remplissage
drill: |
  Drill $d_0$ in mm
  Bohrer $d_0$ in mm
  Foret $d_0$ en mm
deepest: |
  $l_v,max$ in mm: {methods}
  $l_v,max$ in mm: {methods}
  $l_v,max$ en mm : {methods}
deepest_with_anchors: |
  $l_v,max$ and $l_e,ges,max$ in mm: {methods}
  $l_v,max$ und $l_e,ges,max$ in mm: {methods}
  $l_v,max$ et $l_e,ges,max$ en mm : {methods}
mark: |
  Mark $l_m$ / $l_v$
  Füllmarke $l_m$ / $l_v$
  Repère $l_m$ / $l_v$
mark_note: |
  Mark the nozzle at $l_m$ = $l_v$ · (1,2 · φ² / $d_0$² − 0,2) from its tip, and inject until the mark leaves the hole.
  Den Mischer im Abstand $l_m$ = $l_v$ · (1,2 · φ² / $d_0$² − 0,2) von der Spitze markieren und verfüllen, bis die Marke aus dem Bohrloch tritt.
  Marquer la buse à $l_m$ = $l_v$ · (1,2 · φ² / $d_0$² − 0,2) de son extrémité, et injecter jusqu’à ce que le repère sorte du trou.
mark_of_anchors: |
  For tension anchors, the deepest embedment and the mark hold for the whole hole: $l_e,ges$ takes the place of $l_v$.
  Bei Zugankern gelten die maximale Setztiefe und die Füllmarke für das ganze Bohrloch: $l_e,ges$ tritt an die Stelle von $l_v$.
  Pour les tiges d’ancrage, la profondeur maximale et le repère valent pour le trou entier : $l_e,ges$ remplace $l_v$.
times: |
  Working and curing times
  Verarbeitungs- und Aushärtezeiten
  Temps d’utilisation et de durcissement
time/temperature: |
  Concrete temperature
  Betontemperatur
  Température du béton
time/working_time: |
  Longest working time
  Maximale Verarbeitungszeit
  Temps d’utilisation maximal
time/initial_curing_time: |
  Initial curing time
  Anfängliche Aushärtezeit
  Temps de durcissement initial
time/curing_time: |
  Shortest curing time
  Minimale Aushärtezeit
  Temps de durcissement minimal
time/curing_time_wet: |
  The same in wet concrete
  Aushärtezeit in nassem Beton
  Idem en béton humide
time/cartridge_temperature: |
  Cartridge temperature
  Kartuschentemperatur
  Température de la cartouche
times_note: |
  The working time runs from the start of injection until the bar is in its place.
  Die Verarbeitungszeit reicht vom Beginn der Injektion, bis der Stab gesetzt ist.
  Le temps d’utilisation court du début de l’injection jusqu’à la mise en place de la barre.

figure/tools: |
  Tools for cleaning and injection
  Werkzeuge für Reinigung und Injektion
  Outils de nettoyage et d’injection
tools: |
  Tools
  Montagewerkzeuge
  Outils de pose
tool/dispensers: |
  Dispensers
  Auspressgeräte
  Pistolets d’injection
tool/cleaning: |
  Cleaning equipment
  Reinigungsgeräte
  Matériel de nettoyage
tool/extensions: |
  Mixer extensions
  Mischerverlängerungen
  Rallonges de mélangeur
tools_by_size: |
  Brushes and piston plugs
  Bürsten und Verfüllstutzen
  Écouvillons et embouts d’injection
tool/brushes: |
  Brush
  Bürste
  Écouvillon
tool/piston_plugs: |
  Piston plug
  Verfüllstutzen
  Embout d’injection

cleaning: |
  Least number of cleaning operations for each hole: {blows} × blowing and {brushes} × brushing.
  Mindestanzahl der Reinigungsgänge je Bohrloch: {blows} × Ausblasen und {brushes} × Bürsten.
  Nombre minimal d’opérations de nettoyage par trou : {blows} × soufflage et {brushes} × brossage.
no_cleaning: |
  The manufacturer's instructions ask for no cleaning of the hole.
  Die Montageanweisung des Herstellers verlangt keine Bohrlochreinigung.
  Les instructions du fabricant n’exigent aucun nettoyage du trou.
observe_times: |
  The bar is not moved after the working time, nor fully loaded before the curing time of {annex} has passed.
  Der Stab wird nach der Verarbeitungszeit nicht mehr bewegt und erst nach der Aushärtezeit nach {annex} voll belastet.
  La barre n’est plus déplacée après le temps d’utilisation, et n’est pleinement chargée qu’après le temps de durcissement de l’{annex}.
figure/steps: |
  Steps of installation
  Montageschritte
  Étapes de pose
step: |
  {number}~~{text}
  {number}~~{text}
  {number}~~{text}
open_step: |
  {name}. {gap}
  {name}. {gap}
  {name}. {gap}
step/drilling: |
  Drilling the hole
  Bohrloch herstellen
  Forage du trou
step/cleaning: |
  Cleaning the hole
  Bohrloch reinigen
  Nettoyage du trou
step/preparing: |
  Preparing the bar and the cartridge
  Stab und Kartusche vorbereiten
  Préparation de la barre et de la cartouche
step/injecting: |
  Injecting the mortar
  Mörtel injizieren
  Injection du mortier
step/setting: |
  Setting the bar
  Stab setzen
  Mise en place de la barre
step/curing: |
  Curing
  Aushärten
  Durcissement
