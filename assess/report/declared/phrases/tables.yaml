# Each phrase has three lines: English, German, French. The translations are model-made.
and: |
  and
  und
  et
or: |
  or
  oder
  ou
span: |
  {first} to {last}
  {first} bis {last}
  {first} à {last}
years: |
  {lives} years
  {lives} Jahre
  {lives} ans
drilling: |
  Drilling
  Bohrverfahren
  Forage
size: |
  φ in mm
  φ in mm
  φ en mm
scoped: |
  {title}: {methods}; {years}
  {title}: {methods}; {years}
  {title} : {methods} ; {years}
alpha_lb: |
  Amplification factor $α_lb$
  Erhöhungsfaktor $α_lb$
  Coefficient d’amplification $α_lb$
k_b: |
  Bond efficiency factor $k_b$
  Verbundeffizienzfaktor $k_b$
  Coefficient d’efficacité de l’adhérence $k_b$
f_bd_pir: |
  Design bond strength $f_bd,PIR$ in N/mm², good bond
  Bemessungswert der Verbundfestigkeit $f_bd,PIR$ in N/mm², gute Verbundbedingungen
  Contrainte ultime d’adhérence de calcul $f_bd,PIR$ en N/mm², bonnes conditions d’adhérence
alpha_lb_seis: |
  Amplification factor $α_lb,seis$
  Erhöhungsfaktor $α_lb,seis$
  Coefficient d’amplification $α_lb,seis$
k_b_seis: |
  Seismic bond efficiency factor $k_b,seis$
  Seismischer Verbundeffizienzfaktor $k_b,seis$
  Coefficient d’efficacité de l’adhérence sous séisme $k_b,seis$
f_bd_pir_seis: |
  Design bond strength $f_bd,PIR,seis$ in N/mm², good bond
  Bemessungswert der Verbundfestigkeit $f_bd,PIR,seis$ in N/mm², gute Verbundbedingungen
  Contrainte ultime d’adhérence de calcul $f_bd,PIR,seis$ en N/mm², bonnes conditions d’adhérence

cover: |
  Minimum concrete cover $c_min$
  Mindestbetondeckung $c_min$
  Enrobage minimal $c_min$
drilling_aid/without: |
  Without drilling aid
  Ohne Bohrhilfe
  Sans aide au forage
drilling_aid/with: |
  With drilling aid
  Mit Bohrhilfe
  Avec aide au forage
seismic_cover: |
  Minimum cover under seismic action $c_min,seis$
  Mindestbetondeckung unter Erdbebeneinwirkung $c_min,seis$
  Enrobage minimal sous action sismique $c_min,seis$
seismic_cover/position: |
  Position
  Lage
  Emplacement
seismic_cover/first: |
  To the first edge
  Zum ersten Rand
  Au premier bord
seismic_cover/second: |
  To the second edge
  Zum zweiten Rand
  Au second bord
edge: |
  Edge
  Rand
  Bord
corner: |
  Corner
  Ecke
  Angle

anchor: |
  Anchor
  Zuganker
  Tige
anchor_steel: |
  Steel failure of tension anchors in kN
  Stahlversagen der Zuganker in kN
  Rupture de l’acier des tiges d’ancrage en kN
anchor_steel_and_fire: |
  Steel failure of tension anchors in kN: $N_Rk,s$, and $N_Rk,s,fi$ in fire
  Stahlversagen der Zuganker in kN: $N_Rk,s$ und im Brandfall $N_Rk,s,fi$
  Rupture de l’acier des tiges d’ancrage en kN : $N_Rk,s$, et $N_Rk,s,fi$ en cas d’incendie

value: |
  Value
  Wert
  Valeur
where: |
  Where
  Gilt für
  Domaine
reduced: |
  reduced cover
  verringerte Betondeckung
  enrobage réduit
model: |
  function
  Funktion
  fonction
"yes": |
  yes
  ja
  oui
"no": |
  no
  nein
  non
declared: |
  declared
  angegeben
  déclarée
exponential: |
  exponential
  Exponentialfunktion
  exponentielle
power: |
  power
  Potenzfunktion
  puissance
