### The settlement letter. Model-written; the comments in `en/letter.ftl` explain the arguments.
### Dates arrive in the genitive. Counts of days and months are durations, in the accusative.
### No verb agrees with an amount, since its number would depend on the figure.

## Frame

letter-dateline = { $place }, { $date }
letter-claim-number = Številka škode
letter-policy-number = Številka police
letter-insured-id = Vaša matična številka
letter-handler = Zadevo vodi
letter-phone = Telefon
letter-email = E-pošta
letter-attention = V roke: { $name }
letter-company-id = { $country ->
        [sk] Matična številka (IČO): { $id }
        [cz] Matična številka (IČO): { $id }
       *[si] Matična številka: { $id }
    }
letter-share-capital = Osnovni kapital: { $capital }
letter-page = { $page }/{ $pages }
letter-salutation = Spoštovani,
letter-closing = S spoštovanjem
letter-subject-paid = Obračun škode št. { $number }
letter-subject-nil = Obračun škode št. { $number }: brez izplačila
letter-subject-overpaid = Obračun škode št. { $number }: preplačilo
letter-subject-declined = Zavrnitev zahtevka za škodo št. { $number }

## The first paragraph. An `opening` follows the salutation, so it starts in lower case.

summary-paid = Znesek za izplačilo
summary-overpaid = Znesek za vračilo
summary-due = Rok izplačila

## What happened

heading-event = Kaj se je zgodilo
event-loss = Dne { $date } ste utrpeli škodo { $cause }.
event-reported = Škodo ste prijavili { $date }.
event-peril-insured = Vaše zavarovanje to nevarnost krije ({ $cite }).
event-interruption = Vaše poslovanje je bilo prekinjeno ali omejeno do { $to }, skupaj { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }.
event-wording = Zahtevek smo obravnavali na podlagi police št. { $policy } in zavarovalnih pogojev »{ $title }« ({ $edition }).
event-wording-quoted = Kjer ne navajamo zakona ali police, se sklicujemo na te pogoje; besedilo navedenih določil je v zadnji prilogi.

## Why cover is refused

heading-reasons = Zakaj zahtevku ne moremo ugoditi
heading-reasons-stoppage = Zakaj obratovalni zastoj ni krit
heading-reasons-items = Zakaj nekaterih postavk ne krijemo

## The calculation

calculation-rounding = Vsak rezultat je zaokrožen na dve decimalni mesti, v naslednji vrstici pa računamo z zaokroženim zneskom. Odstotek v oklepaju je le informativen: računamo z zneskoma pred njim.
calculation-ledger = Promet po posameznih mesecih in njihovih delih je prikazan v prilogi B. Če ne navajamo drugače, na del meseca odpade delež po številu dni.
column-label = Postavka
column-operation = Izračun
column-amount = Znesek
column-clause = Podlaga
column-step = Korak
table-item = { $name } – { $cover }
table-ledger = Promet po vaših evidencah
table-damage = Zavarovalnina za materialno škodo
table-interruption = Zavarovalnina za obratovalni zastoj
table-payment = Končni obračun
table-payment-interim = Izračun akontacije
label-of-item = { $label } – { $name }
source-schedule = polica

operation-not-below-zero = { $sum }, vendar ne manj kot 0
operation-ratio = { $amount } × { $part } / { $whole } ({ $percent })
operation-ratio-about = { $amount } × { $part } / { $whole } (približno { $percent })
operation-days = { $amount } × { $part } / { $whole } (po dnevih)
operation-months = { $amount } × { $part } / { $whole } (po mesecih)
operation-no-rate = { $amount } × 0, ker znesek { $part } ni večji od 0
operation-not-lower = { $part } ni manj kot { $whole }
operation-lower = nižji od zneskov { $first } in { $second }
operation-higher = višji od zneskov { $first } in { $second }
operation-highest = najvišji od zneskov { $amounts }
operation-rows = vsota { $rows ->
        [one] { $rows } vrstice
       *[other] { $rows } vrstic
    } iz vaših evidenc

## Every reduction, and every cost not paid

heading-reductions = Kaj smo odšteli, česa nismo priznali in zakaj

## Objections follow the wording's country.

heading-objections = Pouk o pritožbi
objections-sk = Če se z našo odločitvijo ne strinjate, nam pišite na zgornji naslov. Navedite številko škode in priložite morebitna dokazila za svoje stališče. Zahtevek bomo ponovno preučili in vam pisno odgovorili. Ne glede na to lahko svoj zahtevek uveljavljate tudi pred sodiščem.
objections-cz = Če se z našo odločitvijo ne strinjate, nam pišite na zgornji naslov. Navedite številko škode in priložite morebitna dokazila za svoje stališče. Zahtevek bomo ponovno preučili in vam pisno odgovorili. Pritožite se lahko tudi pri Češki narodni banki, ki nadzira zavarovalnice. Ne glede na to lahko svoj zahtevek uveljavljate tudi pred sodiščem.
objections-si = Če se z našo odločitvijo ne strinjate, nam pišite na zgornji naslov. Navedite številko škode in priložite morebitna dokazila za svoje stališče. Zahtevek bomo ponovno preučili in vam pisno odgovorili. Ne glede na to lahko svoj zahtevek uveljavljate tudi pred sodiščem.
objections-by-wording-si = Če se z našo odločitvijo ne strinjate, lahko vložite pritožbo pri naši pritožbeni komisiji; pošljite jo na zgornji naslov in navedite številko škode. Predlagate lahko tudi mediacijo pri Mediacijskem centru Slovenskega zavarovalnega združenja. Sicer o sporu odloči pristojno sodišče ({ $cite }).
objections-mediation = Mediacijo lahko predlagate, če pritožbo zavrnemo ali nanjo ne odgovorimo v 30 dneh ({ $cite }).
objections-experts = Vsaka pogodbena stranka lahko zahteva, naj sporna dejstva ugotovijo izvedenci ({ $cite }).

## Statutes

statute-sk = { $paragraph ->
        [0] § { $section }
       *[other] { $paragraph }. odstavek § { $section }
    } slovaškega civilnega zakonika
statute-cz = { $paragraph ->
        [0] § { $section }
       *[other] { $paragraph }. odstavek § { $section }
    } češkega civilnega zakonika
statute-si = { $paragraph ->
        [0] { $section }. člen
       *[other] { $paragraph }. odstavek { $section }. člena
    } Obligacijskega zakonika

## The annex

annex-source = Iz zavarovalnih pogojev »{ $title }« ({ $edition }).
annex-original-language = Določila so navedena v izvirnem jeziku zavarovalnih pogojev.
annex-inferred = Odstavke in točke smo oštevilčili po njihovem vrstnem redu v zavarovalnih pogojih.

## Charts

chart-turnover = Standardni in doseženi promet po mesecih
chart-turnover-standard = Standardni promet
chart-turnover-actual = Doseženi promet
chart-turnover-alt = Stolpčni grafikon s primerjavo standardnega in doseženega prometa. { $months }.
chart-turnover-month = { $period }: standardni { $standard }, doseženi { $actual }
chart-way = Znesek po posameznih korakih
chart-way-alt = Stolpčni grafikon zneska po posameznih korakih izračuna. { $stages }.
event-later-stoppage = Vaše poslovanje je bilo prekinjeno ali omejeno od { $from } do { $to }, skupaj { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }.
annex-figures = { $list ->
        [expected] Vir podatkov o pričakovanem prometu
        [losses] Vir podatkov o nepokritih stroških in dobičku
       *[turnover] Vir podatkov o prometu
    } ({ $name }): { $source }.
annex-file = datoteka »{ $name }«
annex-sheet = list »{ $name }«
annex-column = stolpec »{ $name }«
annex-accounts = konti { $name }
letter-share-capital-paid = Vplačano: { $capital }
letter-share-capital-unpaid = Še nevplačani vložki: { $capital }
letter-subject-interim = Akontacija za škodo št. { $number }
letter-subject-no-advance = Škoda št. { $number }: za zdaj brez izplačila akontacije
letter-subject-supplementary = Dopolnilni obračun škode št. { $number }
letter-subject-notice = Škoda št. { $number }: zakaj obravnave še ne moremo zaključiti
letter-contact = Kontakt za vprašanja: { $contact }.
letter-contact-phone = tel. { $number }
letter-enclosure = { $count ->
        [one] Priloga
        [two] Prilogi
        [few] Priloge
       *[other] Priloge
    }: { $annexes }
event-so-far = Zastoj se je začel { $from } in je do { $to } trajal { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }.
edition = { $name }
edition-effective = { $name }, v veljavi od { $date }
chart-way-left = Znesek v tem koraku
chart-way-taken = Odšteto
source-our-method = naša metoda
column-period = Obdobje
table-expected = Promet, ki bi bil dosežen brez zastoja
table-shares = Deli obdobij
ledger-basis = Ti zneski so osnova za izračun ({ $cite }).
ledger-by-months = Kjer je v vaših evidencah za posamezen mesec veliko vrstic, prikazujemo njihovo vsoto.
statute-of-act = { $country ->
        [si] { $section }. člen { $act }
        [cz] § { $section } češkega zakona št. { $act }
       *[sk] § { $section } slovaškega zakona št. { $act }
    }
annex-title = Priloga { $letter }: { $name }
annex-enclosed = { $letter } – { $name }
annex-calculation = Podroben izračun
annex-ledger = Podatki iz vaših evidenc
annex-clauses = Določila, na katera se sklicujemo
annex-applied = { $clause }: to določilo uporabljamo, kot sledi. { $reading }
