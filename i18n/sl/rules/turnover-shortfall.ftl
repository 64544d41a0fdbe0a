### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Računovodski izkazi
    .help = Poslovno leto pred škodo, za obrat, za katerega je bila določena zavarovalna vsota.
key-accounts-turnover = Promet v tem letu
key-accounts-profit = Dobiček (izguba z minusom)
key-variable_costs = Spremenljivi stroški
key-standard_turnover = Standardni promet
    .help = Isti dnevi leto prej, brez trenda.
key-actual_turnover = Doseženi promet
    .help = Le do konca dobe kritja, tudi če zastoj traja dlje.
key-turnover = Evidenca prometa
    .help = Namesto treh seštevkov: od leta pred škodo do konca dobe kritja.
key-trend_percent = Trend glede na prejšnje leto
key-turnover_elsewhere = Promet zunaj obrata

## Steps

step-accounts-turnover = Promet v poslovnem letu pred škodo
step-accounts-profit = Dobiček v poslovnem letu pred škodo
step-accounts-fixed_costs = Stalni stroški v poslovnem letu pred škodo
step-accounts-variable_costs = Spremenljivi stroški v poslovnem letu pred škodo
step-gross_profit = Kosmati dobiček
step-trend_percent = Trend poslovanja
step-standard_before_trend = Promet v istih dneh leto prej
step-standard_turnover = Standardni promet
step-turnover_on_premises = Promet v obratu
step-turnover_elsewhere = Promet zunaj obrata
step-actual_turnover = Doseženi promet
step-shortfall = Upad prometa
step-gross_profit_loss = Izguba kosmatega dobička
step-ledger_row = Promet, { $period }
step-ledger_share = Sorazmerni del, { $period }
step-standard_before_trend_for = Standardni promet brez trenda, { $period }
step-standard_for = Standardni promet, { $period }
step-actual_for = Doseženi promet, { $period }
step-shortfall_for = Upad prometa, { $period }
step-split_room = Še nerazporejeni promet, { $period }
step-split_held = Standardni promet do višine evidentiranega, { $period }
step-split_uninterrupted = Razporejeno na dneve brez zastoja, { $period }
step-split_interrupted = Ostanek za dneve zastoja, { $period }

## In the letter

method-split = Vaše evidence izkazujejo en sam znesek, { $whole }, za obdobje ({ $period }), v katerem je bilo poslovanje prekinjeno le del časa. Za dneve brez zastoja smo upoštevali standardni promet, vendar največ do tega zneska; na dneve zastoja tako odpade { $amount } ({ $cite }).
method-no-shortfall = Doseženi promet v višini { $actual } ni bil nižji od standardnega prometa v višini { $standard }, zato izgube kosmatega dobička ni bilo ({ $cite }).
method-no-gross-profit = Po vaših računovodskih izkazih znaša kosmati dobiček { $amount }, zato ga zaradi upada prometa niste izgubili ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = Škoda je zmnožek stopnje kosmatega dobička in upada prometa.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Kosmati dobiček je vsota dobička in stalnih stroškov v poslovnem letu pred škodo.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Kosmati dobiček je promet, zmanjšan za spremenljive stroške, v poslovnem letu pred škodo.
rule-turnover-shortfall-rate = Stopnja kosmatega dobička je razmerje med kosmatim dobičkom in prometom v poslovnem letu pred škodo in se ne zaokrožuje.
rule-turnover-shortfall-standard_turnover = Standardni promet je promet v istih dneh leta pred škodo, razen če je vnesen v enem znesku.
rule-turnover-shortfall-trend = Standardni promet se zviša ali zniža za vneseni trend v odstotkih.
rule-turnover-shortfall-actual_turnover = Doseženi promet je promet v dobi kritja, ustvarjen v obratu in zunaj njega.

## For the handler

fault-no-turnover = Če je promet 0, stopnje kosmatega dobička ni mogoče izračunati.
    .hint = Navedite promet v poslovnem letu pred škodo.
fault-rate-above-one = Dobiček in stalni stroški skupaj presegajo promet.
    .hint = Preverite, ali se vsi trije podatki nanašajo na isto leto in isto podjetje.
fault-ledger-and-total = Promet je naveden hkrati z evidenco in s skupnim zneskom.
    .hint = Obdržite bodisi `turnover` bodisi tri skupne zneske.
fault-missing-total = Ta skupni znesek manjka.
    .hint = Dodajte `{ $key }` ali namesto skupnih zneskov navedite evidenco prometa v `turnover`.
fault-gap = V evidenci prometa je vrzel; za izračun so potrebni ti dnevi: { $period }.
    .hint = Dodajte manjkajoče vrstice; za dneve brez prometa vpišite 0.
fault-split-swamps = Vrstice, v katere sega zastoj, zajemajo več dni brez zastoja ({ $days }) kot dni zastoja ({ $length }), zato bi bila škoda preveč odvisna od ocene.
    .hint = Navedite natančne vrstice s `from` in `to`, tako da bodo dnevi zastoja ({ $stoppage }) prikazani ločeno.
warning-shared-ledger = Ta postavka ima isto evidenco prometa kot »{ $other }«. Preverite, da ista škoda ne bo plačana dvakrat.
