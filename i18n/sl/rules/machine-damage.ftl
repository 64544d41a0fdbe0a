### Damage to a machine.

## Keys

key-actual_value = Dejanska vrednost
    .help = Vrednost stroja tik pred nastankom škode.
key-repair_cost = Stroški popravila
    .help = Skupaj z izboljšavami. Pri uničenem stroju pustite prazno.
key-destroyed = Stroj je uničen
key-improvements = Od tega izboljšave
key-dismantling = Demontaža
key-ancillary_costs = Prevoz, montaža in carina
key-express_costs = Nadure in hitri prevoz
key-provisional_repairs = Začasna popravila
    .help = Le tista, ki so del končnega popravila in ga ne podražijo.
key-wear = Obraba zamenjanih delov
key-salvage = Uporabni ostanki

## Steps

step-actual_value = Dejanska vrednost stroja
step-repair_cost = Stroški popravila
step-improvements = Spremembe, izboljšave in vzdrževanje
step-net_repair_cost = Stroški popravila brez izboljšav
step-covered_repair = Kriti del stroškov popravila
step-dismantling = Demontaža
step-ancillary_costs = Prevoz, montaža in carina
step-express_costs = Nadure, nočno delo in hitri prevoz
step-provisional_repairs = Začasna popravila
step-wear = Obraba zamenjanih delov
step-salvage = Uporabni ostanki
step-partial_loss = Delna škoda
step-total_loss = Totalna škoda

## In the letter

method-total-loss = { $left_out ->
        [parts] Brez tistega, česar zavarovanje ne krije, bi popravilo stalo
       *[nothing] Popravilo bi stalo
    } { $repair }, kar dosega ali presega dejansko vrednost stroja, ki znaša { $amount }. Škodo zato obravnavamo kot totalno ({ $cite }).
method-partial-loss = Kriti del stroškov popravila znaša { $amount } in je nižji od dejanske vrednosti stroja, ki znaša { $value }, zato škoda ni totalna ({ $cite }).
method-destroyed = Stroja ni mogoče popraviti, zato škodo obravnavamo kot totalno in izhajamo iz njegove dejanske vrednosti, ki znaša { $amount } ({ $cite }).
reduction-improvements = Od stroškov popravila ne priznavamo zneska { $amount }, ki se nanaša na spremembe, izboljšave ali vzdrževanje ({ $cite }).
reduction-wear = Odšteli smo { $amount } za obrabo zamenjanih delov ({ $cite }).
reduction-salvage = Odšteli smo { $amount } za ostanke, ki jih je mogoče ponovno uporabiti ali prodati ({ $cite }).
reduction-ancillary-costs = Stroškov prevoza, montaže in carine v znesku { $amount } ne priznavamo, ker niso zajeti v zavarovalni vsoti ({ $cite }).
reduction-express-costs = Stroškov nadurnega in nočnega dela ter hitrega prevoza v znesku { $amount } ne priznavamo, ker jih polica ne krije ({ $cite }).
reduction-provisional-repairs = Stroškov začasnih popravil v znesku { $amount } ne priznavamo, ker ta pri totalni škodi niso del končnega popravila ({ $cite }).
reduction-total-loss = Pri totalni škodi povrnemo dejansko vrednost, ki znaša { $value }, ne pa tudi zneska { $amount }, za katerega jo kriti stroški popravila presegajo ({ $cite }).
reduction-excluded-from-repair = Ne priznavamo zneska { $amount } za del popravila, ki ga zavarovanje ne krije: »{ $text }«. Od dejanske vrednosti stroja tega zneska ne odštevamo ({ $cite }).

## How the rule applies its clause

rule-machine-damage = Škoda je totalna, če je stroj uničen ali če stroški popravila brez izključenih delov dosežejo njegovo dejansko vrednost.
rule-machine-damage-total_loss = Totalna škoda je dejanska vrednost skupaj z demontažo in zavarovanimi dodatnimi stroški, zmanjšana za uporabne ostanke.
rule-machine-damage-partial_loss = Delna škoda so stroški popravila, demontaže in začasnih popravil ter zavarovani dodatni stroški, zmanjšani za obrabo in uporabne ostanke.
rule-machine-damage-improvements = Spremembe, izboljšave in vzdrževanje se odštejejo od stroškov popravila pred primerjavo z dejansko vrednostjo.
rule-machine-damage-express_costs = Nadure, nočno delo in hitri prevoz se upoštevajo le, če so zavarovani s polico.
rule-machine-damage-provisional_repairs = Začasna popravila se prištejejo k delni škodi, k totalni pa ne.
rule-machine-damage-wear = Obraba zamenjanih delov se odšteje od delne škode, če je vnesena.
rule-machine-damage-salvage = Vrednost uporabnih ostankov se odšteje od delne škode.

## For the handler

fault-repair-or-destroyed = Za stroj niso navedeni stroški popravila, ni pa označen niti kot uničen.
    .hint = Dodajte `repair_cost`, po potrebi kot oceno. `destroyed` nastavite na true le, če stroja ni mogoče popraviti: tedaj se izhaja iz njegove celotne dejanske vrednosti.
fault-destroyed-and-repairable = Stroj je označen kot uničen, čeprav bi popravilo stalo manj, kot znaša njegova dejanska vrednost.
    .hint = Obdržite bodisi `repair_cost` bodisi `destroyed`.
warning-unused-in-total-loss = Znesek postavke »{ $name }« pri totalni škodi nima učinka in ni bil upoštevan.
warning-provisional-not-repaired = Priznan je znesek { $amount } za začasna popravila, ki se upoštevajo le kot del končnega popravila, stroj pa se ne popravlja. Premaknite ga v `not_paid` ali popravite `repaired`.
    .name = Začasna popravila brez končnega
warning-ancillary-in-value = Znesek { $amount } za prevoz, montažo in carino ni priznan, čeprav zavarovalna vsota dosega novo vrednost, ki take stroške vključuje. Če jih vsota res zajema, dodajte `ancillary_costs` v `insured_extras`.
    .name = Nepriznani stroški, ki jih vsota zajema
