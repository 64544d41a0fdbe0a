### What every item has: its sum, its findings and its net amount.

## Keys

key-sum_insured = Zavarovalna vsota
key-insured_extras = Dodatno zavarovano
    .help = Kot je navedeno v polici. Česar polica ne navaja, se ne izplača.
key-excluded = Izključeni deli škode
    .help = Del tu izračunane škode, na primer dnevi, izgubljeni zaradi uradnega ukrepa. Odšteje se.
key-not_paid = Uveljavljeni, a nepriznani stroški
    .help = Niso del škode, na primer kazen. Dopis jih navede, nič se ne odšteje.

## Steps

step-excluded = Ni krito: { $text }
step-not_paid = Ni priznano: { $text }
step-net = Obračunana škoda
step-declined = Se ne izplača
step-sum_insured = Zavarovalna vsota
step-reduction = Nepriznani znesek

## In the letter

reduction-excluded = Odšteli smo { $amount } za del škode, ki ga zavarovanje ne krije: »{ $text }« ({ $cite }).
reduction-not-paid = Zahtevanega zneska { $amount } za postavko »{ $text }« ne priznavamo, ker te postavke zavarovanje ne krije; v izračun ni vključena ({ $cite }).

## How the rule applies its clause

rule-cover-sum_insured = Zavarovalna vsota postavke se povzame iz police.
rule-cover-limit = Za postavko se izplača največ njena zavarovalna vsota.
rule-cover-limit-reduced_by_payments = Kar je bilo za postavko že izplačano v tem zavarovalnem obdobju, zniža njeno zgornjo mejo izplačila.
rule-cover-limit-unchanged_by_payments = Prejšnja izplačila zavarovalne vsote ne znižajo.

## For the handler

warning-sum-unchanged = Prejšnje izplačilo v znesku { $amount } po teh pogojih ne zmanjša zavarovalne vsote.
warning-item-twice = Ena od prejšnjih postavk ima vse podatke enake in izplačata se obe. Če gre za dvojni vnos, eno odstranite.
    .name = Postavka je vnesena dvakrat
key-claimed = Zahtevani znesek
    .help = Kar je stranka zahtevala za to postavko. Dopis ga navede ob škodi; na izračun ne vpliva.
step-claimed = Zahtevani znesek
step-assessed = Škoda skupaj s priznanimi stroški
method-claimed = Zahtevali ste { $amount }; škodo smo ugotovili v višini { $loss } ({ $cite }).
method-claimed-with-costs = Zahtevali ste { $amount }; škodo in priznane stroške smo ugotovili v skupni višini { $loss } ({ $cite }).
fault-none-and-some = Navedeno je, da dodatnih kritij ni, hkrati pa so nekatera našteta.
    .hint = Obdržite to, kar določa polica.
