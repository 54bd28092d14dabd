# Each phrase has three lines: English, German, French. The translations are model-made.
dash: |
  {dash}  No performance assessed.
  {dash}  Keine Leistung bewertet.
  {dash}  Performance non évaluée.
dash_withheld: |
  {dash}  No performance declared.
  {dash}  Keine Leistung angegeben.
  {dash}  Performance non déclarée.
static: |
  The minimum lengths $l_b,min$ and $l_0,min$ of EN 1992-1-1, (8.6), (8.7) and (8.11), are multiplied by $α_lb$. In place of the bond strength $f_bd$ of EN 1992-1-1, 8.4.2, the design uses $f_bd,PIR$~=~$k_b$~·~$f_bd$.
  Die Mindestlängen $l_b,min$ und $l_0,min$ nach EN 1992-1-1, (8.6), (8.7) und (8.11), werden mit $α_lb$ multipliziert. Anstelle der Verbundfestigkeit $f_bd$ nach EN 1992-1-1, 8.4.2, wird mit $f_bd,PIR$~=~$k_b$~·~$f_bd$ bemessen.
  Les longueurs minimales $l_b,min$ et $l_0,min$ de l’EN 1992-1-1, (8.6), (8.7) et (8.11), sont multipliées par $α_lb$. Au lieu de la contrainte ultime d’adhérence $f_bd$ de l’EN 1992-1-1, 8.4.2, le calcul utilise $f_bd,PIR$~=~$k_b$~·~$f_bd$.
static_100: |
  For 100 years these values are called $α_lb,100y$, $k_b,100y$ and $f_bd,PIR,100y$.
  Für 100 Jahre heißen diese Werte $α_lb,100y$, $k_b,100y$ und $f_bd,PIR,100y$.
  Pour 100 ans, ces valeurs sont notées $α_lb,100y$, $k_b,100y$ et $f_bd,PIR,100y$.
national: |
  Other national parameters and bond conditions
  Andere national festgelegte Parameter und Verbundbedingungen
  Autres paramètres nationaux et conditions d’adhérence
national/alpha_ct: |
  Where the national $α_ct$ is not the value that EN 1992-1-1 recommends, multiply $f_bd$ by $α_ct$.
  Weicht das nationale $α_ct$ von der Empfehlung in EN 1992-1-1 ab, ist $f_bd$ mit $α_ct$ zu multiplizieren.
  Si la valeur nationale de $α_ct$ n’est pas celle que recommande l’EN 1992-1-1, multiplier $f_bd$ par $α_ct$.
national/gamma_c: |
  Where the national $γ_c$ is not the recommended value, multiply $f_bd$ by 1,5~/~$γ_c$.
  Weicht das nationale $γ_c$ vom empfohlenen Wert ab, ist $f_bd$ mit 1,5~/~$γ_c$ zu multiplizieren.
  Si la valeur nationale de $γ_c$ n’est pas la valeur recommandée, multiplier $f_bd$ par 1,5~/~$γ_c$.
national/eta_1: |
  Unless bond conditions are good, multiply $f_bd$ by $η_1$ of EN 1992-1-1, 8.4.2.
  Liegen keine guten Verbundbedingungen vor, ist $f_bd$ mit $η_1$ nach EN 1992-1-1, 8.4.2, zu multiplizieren.
  Si les conditions d’adhérence ne sont pas bonnes, multiplier $f_bd$ par $η_1$ de l’EN 1992-1-1, 8.4.2.
national/eta_2: |
  For bars over 32 mm, $f_bd$ is to be multiplied by $η_2$ of EN 1992-1-1, 8.4.2. The tables above include this factor.
  Für Stäbe über 32 mm ist $f_bd$ mit $η_2$ nach EN 1992-1-1, 8.4.2, zu multiplizieren. Die Tabellen oben enthalten diesen Beiwert.
  Pour les barres de plus de 32 mm, $f_bd$ est multipliée par $η_2$ de l’EN 1992-1-1, 8.4.2. Les tableaux ci-dessus incluent ce coefficient.
seismic: |
  The minimum lengths are multiplied by $α_lb,seis$, and the design uses $f_bd,PIR,seis$~=~$k_b,seis$~·~$f_bd$. The notes of {annex} on national parameters and bond conditions apply, and so does the cover of {cover}.
  Die Mindestlängen werden mit $α_lb,seis$ multipliziert, und bemessen wird mit $f_bd,PIR,seis$~=~$k_b,seis$~·~$f_bd$. Es gelten die Hinweise in {annex} zu nationalen Parametern und Verbundbedingungen sowie die Betondeckung nach {cover}.
  Les longueurs minimales sont multipliées par $α_lb,seis$, et le calcul utilise $f_bd,PIR,seis$~=~$k_b,seis$~·~$f_bd$. Les notes de l’{annex} sur les paramètres nationaux et les conditions d’adhérence s’appliquent, ainsi que l’enrobage de l’{cover}.
seismic_100: |
  For 100 years these values are called $α_lb,seis,100y$, $k_b,seis,100y$ and $f_bd,PIR,seis,100y$.
  Für 100 Jahre heißen diese Werte $α_lb,seis,100y$, $k_b,seis,100y$ und $f_bd,PIR,seis,100y$.
  Pour 100 ans, ces valeurs sont notées $α_lb,seis,100y$, $k_b,seis,100y$ et $f_bd,PIR,seis,100y$.
fire: |
  In fire, the anchorage length follows from EN 1992-1-1, (8.3), with this design bond strength:
  Im Brandfall folgt die Verankerungslänge aus EN 1992-1-1, (8.3), mit diesem Bemessungswert der Verbundfestigkeit:
  En cas d’incendie, la longueur d’ancrage résulte de l’EN 1992-1-1, (8.3), avec cette contrainte d’adhérence de calcul :
fire_symbols: |
  θ is the mortar's temperature in °C, and $f_bd,PIR$ is that of {annex} for the concrete class, size, drilling method, working life and bond conditions. Unless national rules say otherwise, the partial factors are $γ_c$~=~{gamma_c} and $γ_M,fi$~=~{gamma_M_fi}.
  θ ist die Mörteltemperatur in °C, und $f_bd,PIR$ ist der Wert nach {annex} für Festigkeitsklasse, Durchmesser, Bohrverfahren, Nutzungsdauer und Verbundbedingungen. Sofern national nicht anders geregelt, sind die Teilsicherheitsbeiwerte $γ_c$~=~{gamma_c} und $γ_M,fi$~=~{gamma_M_fi}.
  θ est la température du mortier en °C, et $f_bd,PIR$ la valeur de l’{annex} pour la classe de béton, le diamètre, le forage, la durée de vie et les conditions d’adhérence. Sauf règle nationale contraire, les coefficients partiels sont $γ_c$~=~{gamma_c} et $γ_M,fi$~=~{gamma_M_fi}.
fire_100: |
  For 100 years, $f_bd,PIR,100y$ gives $k_fi,100y$ and $f_bd,fi,100y$ in the same way.
  Für 100 Jahre ergeben sich aus $f_bd,PIR,100y$ ebenso $k_fi,100y$ und $f_bd,fi,100y$.
  Pour 100 ans, $f_bd,PIR,100y$ donne de même $k_fi,100y$ et $f_bd,fi,100y$.
fire_method: |
  Drilling method {methods}
  Bohrverfahren {methods}
  Méthode de forage {methods}
k_fi/up_to: |
  θ ≤ {highest} °C: $k_fi$(θ) = {function}
  θ ≤ {highest} °C: $k_fi$(θ) = {function}
  θ ≤ {highest} °C : $k_fi$(θ) = {function}
k_fi/over: |
  θ > {highest} °C: $k_fi$(θ) = 0
  θ > {highest} °C: $k_fi$(θ) = 0
  θ > {highest} °C : $k_fi$(θ) = 0
temperature_axis: |
  Temperature θ in °C
  Temperatur θ in °C
  Température θ en °C
figure/k_fi: |
  Reduction factor $k_fi$(θ) in C20/25, good bond
  Abminderungsfaktor $k_fi$(θ) in C20/25, gute Verbundbedingungen
  Coefficient de réduction $k_fi$(θ) en C20/25, bonnes conditions d’adhérence
bolt_in_fire: |
  Strength of the bolt's steel in fire
  Stahlfestigkeit des Gewindebolzens unter Brandbeanspruchung
  Résistance de l’acier de la tige filetée en cas d’incendie
steel_in_fire: |
  The design resistance in fire is $N_Rk,s,fi$ / $γ_M,fi$. It covers both bolt and bar.
  Der Bemessungswert des Widerstands im Brandfall ist $N_Rk,s,fi$ / $γ_M,fi$. Er gilt für Bolzen und Betonstahl.
  La résistance de calcul en cas d’incendie est $N_Rk,s,fi$ / $γ_M,fi$. Elle couvre la tige filetée et la barre.
