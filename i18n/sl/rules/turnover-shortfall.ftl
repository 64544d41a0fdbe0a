### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Računovodski izkazi
    .help = Zadnje celo poslovno leto pred škodo, ne leto škode, za obrat, za katerega je bila določena zavarovalna vsota. Pri novem obratu navedite dosedanje mesece.
    .dated = Izkazi za leto { $before } ali za zadnje poslovno leto, končano pred škodo
key-accounts-turnover = Promet v letu pred škodo
    .dated = Promet v letu { $before }
key-accounts-profit = Dobiček (izguba z minusom)
    .dated = Dobiček v letu { $before } (izguba z minusom)
key-variable_costs = Spremenljivi stroški
    .dated = Spremenljivi stroški v letu { $before }
key-accounts_months = Število mesecev v izkazih
    .help = Le če izkazi niso za dvanajst mesecev: po pogojih se stopnja ugotovi iz obdobja, ki je enako dolgo kot doba kritja. Na zneske ne vpliva.
key-standard_turnover = Standardni promet
    .help = Promet v istih dneh leto prej, brez trenda in le do konca dobe kritja. To ni celoletni promet.
    .dated = Standardni promet: isti dnevi, od leta { $before }
key-actual_turnover = Doseženi promet
    .help = Le do konca dobe kritja, tudi če zastoj traja dlje.
    .dated = Doseženi promet od škode v letu { $year }
key-turnover = Evidenca prometa
    .help = Namesto treh seštevkov: od leta pred škodo do konca dobe kritja.
    .dated = Evidenca prometa od leta { $before }
key-trend_percent = Trend glede na prejšnje leto
    .help = V odstotkih: 3 za rast za 3 %, −3 za upad.
    .dated = Trend leta { $year } glede na leto { $before }
key-turnover_elsewhere = Promet zunaj obrata
    .help = V dobi kritja in le, če še ni zajet v doseženem prometu.

## Steps

step-accounts-turnover = Promet v poslovnem letu pred škodo
step-accounts-profit = Dobiček v poslovnem letu pred škodo
step-accounts-fixed_costs = Stalni stroški v poslovnem letu pred škodo
step-accounts-variable_costs = Spremenljivi stroški v poslovnem letu pred škodo
step-accounts_of_months = { $head ->
        [profit] Dobiček
        [fixed_costs] Stalni stroški
        [variable_costs] Spremenljivi stroški
       *[turnover] Promet
    } v preteklem { $months }-mesečnem obdobju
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

method-split = Vaše evidence izkazujejo en sam znesek, { $whole }, za obdobje ({ $period }), v katerem je bilo poslovanje prekinjeno le del časa. Zavarovalni pogoji ne določajo, kako ga razdeliti. Za dneve brez zastoja smo upoštevali standardni promet, vendar največ do tega zneska; na dneve zastoja tako odpade { $amount } ({ $cite }).
method-no-shortfall = Doseženi promet v višini { $actual } ni bil nižji od standardnega prometa v višini { $standard }, zato izgube kosmatega dobička ni bilo ({ $cite }).
method-no-gross-profit = Po vaših računovodskih izkazih znaša kosmati dobiček { $amount }, zato ga zaradi upada prometa niste izgubili ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = Škoda je zmnožek stopnje kosmatega dobička in upada prometa.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Kosmati dobiček je vsota dobička in stalnih stroškov v poslovnem letu pred škodo.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Kosmati dobiček je promet, zmanjšan za spremenljive stroške, v poslovnem letu pred škodo.
rule-turnover-shortfall-rate = Stopnja kosmatega dobička je razmerje med kosmatim dobičkom in prometom v poslovnem letu pred škodo in se ne zaokrožuje.
rule-turnover-shortfall-rate_period = Namesto tega se lahko uporabijo izkazi za preteklo obdobje, ki je enako dolgo kot doba kritja.
rule-turnover-shortfall-standard_turnover = Standardni promet je promet v istih dneh leta pred škodo, razen če je vnesen v enem znesku.
rule-turnover-shortfall-trend = Standardni promet se zviša ali zniža za vneseni trend v odstotkih.
rule-turnover-shortfall-actual_turnover = Doseženi promet je promet v dobi kritja, ustvarjen v obratu in zunaj njega.

## For the handler

fault-no-turnover = Če je promet 0, stopnje kosmatega dobička ni mogoče izračunati.
    .hint = Navedite računovodske podatke za poslovno leto pred škodo, pri novem obratu pa za dosedanje mesece.
fault-rate-above-one = Dobiček in stroški skupaj presegajo promet.
    .hint = Preverite, ali so vsi podatki za isto leto, za isti obrat in v istih enotah ter ali je izguba vpisana z minusom.
fault-ledger-and-total = Promet je naveden hkrati z evidenco in s skupnim zneskom.
    .hint = Obdržite bodisi `turnover` bodisi tri skupne zneske.
fault-missing-total = Ta skupni znesek manjka.
    .hint = Dodajte `{ $key }` ali namesto skupnih zneskov navedite evidenco prometa v `turnover`.
fault-gap = V evidenci prometa je vrzel; za izračun so potrebni ti dnevi: { $period }.
    .hint = Dodajte vrstice iz poslovnih knjig; 0 vpišite le, če prodaje ni bilo. Če obrat takrat še ni posloval, vpišite 0 in navedite še svojo napoved v `expected`. Če je bil zaradi škode povsem zaprt, s ključem `shut` vrstice za te dneve niso potrebne.
fault-split-swamps = Vrstice, v katere sega zastoj, zajemajo več dni brez zastoja ({ $days }) kot dni zastoja ({ $length }), zato bi bila škoda preveč odvisna od ocene.
    .hint = Zahtevajte dejanski promet za dneve zastoja ({ $stoppage }) in ga navedite v ločenih vrsticah; mesečnega zneska ne delite po dnevih. Če v teh dneh ni bilo prodaje, nastavite `shut` na true.
warning-shared-ledger = Ta postavka ima isto evidenco prometa kot »{ $other }«, zato bo ista škoda morda plačana dvakrat. Pri vsaki postavki navedite le njen del prometa.
    .name = Ista evidenca pri dveh postavkah
key-trend_months = Trend po zadnjih mesecih
    .help = Namesto odstotka: koliko celih mesecev pred škodo naj se primerja z istimi meseci leto prej. Evidenca mora zajemati obe obdobji.
key-baseline = Dnevi za primerjavo
    .help = Iste dneve v tednu izberite, če je prodaja odvisna od dneva v tednu in se evidenca vodi po dnevih.
choice-same-dates = isti datumi
choice-same-weekdays = isti dnevi v tednu
key-expected = Napoved prometa
    .help = Namesto lanskega prometa: kar bi bilo doseženo brez škode, na primer pri novem obratu. Potrebna je tudi evidenca prometa.
key-standard_note = Obrazložitev standardnega prometa
    .help = Dopis jo navede dobesedno.
key-shut = Obrat je bil povsem zaprt
    .help = Le če v dneh zastoja ni bilo nobene prodaje.
step-trend_turnover = Promet za izračun trenda, { $period }
step-expected_row = Pričakovani promet, { $period }
step-expected_share = Pričakovani promet, sorazmerni del, { $period }
step-shut_before = Prodaja pred zastojem, { $period }
method-year-earlier = Standardni promet v višini { $amount } je vaš promet na iste { $days ->
        [weekdays] dneve v tednu
       *[dates] datume
    } { $base ->
        [last-year] v zadnjem letu pred škodo
       *[year-earlier] leto prej
    } ({ $cite }).
method-year-earlier-percent = Standardni promet v višini { $amount } je vaš promet na iste { $days ->
        [weekdays] dneve v tednu
       *[dates] datume
    } { $base ->
        [last-year] v zadnjem letu pred škodo
       *[year-earlier] leto prej
    }, prilagojen za trend v višini { $percent } ({ $cite }).
method-year-earlier-months = Standardni promet v višini { $amount } je vaš promet na iste { $days ->
        [weekdays] dneve v tednu
       *[dates] datume
    } { $base ->
        [last-year] v zadnjem letu pred škodo
       *[year-earlier] leto prej
    }, prilagojen za medletno spremembo v { $months ->
        [one] zadnjem celem mesecu
        [two] zadnjih { $months } celih mesecih
        [few] zadnjih { $months } celih mesecih
       *[other] zadnjih { $months } celih mesecih
    } pred zastojem ({ $cite }).
method-later-years = Dneve po prvih dvanajstih mesecih torej primerjamo z dnevi izpred dveh ali več let, nikoli pa z dnevi, ko je bilo poslovanje že prekinjeno.
method-weekdays = Primerjava istih dni v tednu z razmikom 52 tednov namesto istih datumov je naša metoda.
method-expected = Standardni promet v višini { $amount } je naša ocena prometa, ki bi ga dosegli, če škode ne bi bilo ({ $cite }).
method-grounds = Naša obrazložitev: »{ $text }«.
method-shut = Vaš obrat je bil povsem zaprt, zato za dneve zastoja v njem ne upoštevamo nobene prodaje; doseženi promet znaša { $amount } ({ $cite }).
fault-needs-ledger = Ta ključ zahteva evidenco prometa, postavka pa je nima.
    .hint = Namesto skupnih zneskov navedite `turnover`. Če ostanete pri skupnih zneskih, standardni promet izračunajte in vpišite sami.
fault-two-standards = Ta ključ ni združljiv s ključem `{ $other }`: vsak določa standardni promet po svoje.
    .hint = Obdržite tistega, ki ga želite uporabiti. Morebitni trend naj bo že zajet v napovedi.
fault-forecast-gap = V napovedi je vrzel; za izračun je potreben standardni promet za te dneve: { $period }.
    .hint = Dodajte promet, ki bi bil v teh dneh dosežen. Za vrstico evidence, ki jo zastoj zajema le delno, je potrebna napoved za vse njene dneve.
fault-no-trend = Promet za izračun trenda ({ $period }) znaša { $amount }, zato razmerja ni mogoče izračunati.
    .hint = Izberite druge mesece, vpišite `trend_percent` ali navedite svojo napoved v `expected`.
fault-sold-while-shut = Obrat je označen kot povsem zaprt, ta vrstica ({ $period }) pa izkazuje { $amount }.
    .hint = Če gre res za prodajo, odstranite `shut`. Sicer preverite vrstico in datume zastoja.
fault-gaps = V evidenci je več vrzeli (skupaj { $count }) v dneh, potrebnih za izračun: { $first }, { $second } in tako naprej; zadnja: { $last }.
    .hint = Če so v datoteki le dnevi s prodajo, jo preberite z `entries = true` in za druge dni se bo upoštevalo 0. Sicer dodajte manjkajoče vrstice.
