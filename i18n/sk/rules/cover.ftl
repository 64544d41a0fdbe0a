### What every item has: its sum, its findings and its net amount.

## Keys

key-sum_insured = Poistná suma
key-insured_extras = Pripoistené
    .help = Podľa poistnej zmluvy. Suma za to, čo zmluva neuvádza, sa nehradí.
key-excluded = Vylúčené časti škody
    .help = Časť tu vypočítanej škody, napríklad dni stratené pre úradné opatrenie. Odpočíta sa.
key-not_paid = Uplatnené a neuhradené náklady
    .help = Nie sú súčasťou škody, napríklad pokuta. List ich uvedie, nič sa neodpočíta.

## Steps

step-excluded = Poistenie nekryje: { $text }
step-not_paid = Neuhrádzame: { $text }
step-net = Škoda po úpravách
step-declined = Bez nároku na plnenie
step-sum_insured = Poistná suma
step-reduction = Suma, ktorú neuhrádzame

## In the letter

reduction-excluded = Odpočítali sme { $amount } za časť škody, na ktorú sa poistenie nevzťahuje: „{ $text }“ ({ $cite }).
reduction-not-paid = Uplatnenú sumu { $amount } za položku „{ $text }“ neuhrádzame, pretože sa na ňu poistenie nevzťahuje; do výpočtu sme ju nezahrnuli ({ $cite }).

## How the rule applies its clause

rule-cover-sum_insured = Poistná suma položky sa preberá z poistnej zmluvy.
rule-cover-limit = Za položku sa plní najviac do výšky jej poistnej sumy.
rule-cover-limit-reduced_by_payments = Plnenie už vyplatené za položku v tomto poistnom období znižuje jej hornú hranicu plnenia.
rule-cover-limit-unchanged_by_payments = Skôr vyplatené plnenia poistnú sumu neznižujú.

## For the handler

warning-sum-unchanged = Skoršie plnenie { $amount } podľa týchto poistných podmienok neznižuje poistnú sumu.
warning-item-twice = Niektorá z predchádzajúcich položiek má všetky údaje rovnaké a hradia sa obe. Ak ide o duplicitu, jednu odstráňte.
    .name = Položka je zadaná dvakrát
key-claimed = Uplatnená suma
    .help = Koľko klient za túto položku žiada. List ju uvedie popri škode; výpočet nemení.
step-claimed = Uplatnená suma
step-assessed = Škoda spolu s uznanými nákladmi
method-claimed = Uplatnili ste si nárok vo výške { $amount }; škodu sme vyčíslili na { $loss } ({ $cite }).
method-claimed-with-costs = Uplatnili ste si nárok vo výške { $amount }; škodu spolu s uznanými nákladmi sme vyčíslili na { $loss } ({ $cite }).
fault-none-and-some = Je tu zadané, že nie je pripoistené nič, a zároveň, že niečo pripoistené je.
    .hint = Ponechajte to, čo uvádza poistná zmluva.
