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
letter-page = Stran { $page } od { $pages }
letter-salutation = Spoštovani,
letter-closing = S spoštovanjem
letter-subject-paid = Obračun škode št. { $number }
letter-subject-nil = Obračun škode št. { $number }: brez izplačila
letter-subject-overpaid = Obračun škode št. { $number }: preplačilo
letter-subject-declined = Zavrnitev zahtevka za škodo št. { $number }

## The first paragraph. An `opening` follows the salutation, so it starts in lower case.

opening-paid = obravnavo vašega zahtevka smo zaključili in vam bomo izplačali { $amount } ({ $cite }).
opening-costs-only = obravnavo vašega zahtevka smo zaključili. Sam obratovalni zastoj ni krit, povrnili pa vam bomo stroške za odvrnitev ali zmanjšanje škode v znesku { $amount } ({ $cite }).
opening-nil = obravnavo vašega zahtevka smo zaključili. Dogodek je krit z zavarovanjem, vendar zavarovalnina po obračunu znaša { $amount }, zato izplačila ne bo ({ $cite }).
opening-nil-settled = obravnavo vašega zahtevka smo zaključili. Kar vam pripada, je v celoti poravnano z že izplačanimi ali pobotanimi zneski, zato preostanek za izplačilo znaša { $amount } ({ $cite }).
opening-overpaid = obravnavo vašega zahtevka smo zaključili. Z akontacijo smo vam izplačali { $amount } več, kot vam pripada ({ $cite }).
opening-declined = obravnavo vašega zahtevka smo zaključili. Žal mu ne moremo ugoditi, ker vaše zavarovanje te škode ne krije ({ $cite }).
payment-to-account = Znesek bomo najpozneje { $date } nakazali na vaš račun { $iban } ({ $cite }).
payment-no-account = Znesek bomo izplačali najpozneje { $date } ({ $cite }). Če nam številke računa za nakazilo še niste sporočili, vas prosimo, da to storite.
refund-to-account = Prosimo, da ta znesek vrnete na naš račun { $iban } in pri nakazilu navedete številko škode.
refund-no-account = Prosimo, da stopite v stik z nami, da se dogovorimo o vračilu tega zneska.

summary-paid = Znesek za izplačilo
summary-nil = Znesek za izplačilo
summary-overpaid = Znesek za vračilo
summary-due = Rok izplačila
summary-account = Račun

## What happened

heading-event = Kaj se je zgodilo
event-loss = Dne { $date } ste utrpeli škodo { $cause }.
event-reported = Škodo ste prijavili { $date }.
event-peril-insured = Vaša polica to nevarnost krije ({ $cite }).
event-interruption = Vaše poslovanje je bilo prekinjeno ali omejeno do { $to }, skupaj { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }.
event-wording = Zahtevek smo obravnavali na podlagi police št. { $policy } in zavarovalnih pogojev »{ $title }«. Kjer ne navajamo zakona, se sklicujemo na te pogoje; besedilo vseh navedenih določil je v prilogi.
period-whole = Kritje velja za ves ta čas, od { $from } do { $to } ({ $cite }).
period-closed = Kritje velja od { $from } do { $to }, ko ste prenehali poslovati; poznejši dnevi niso kriti ({ $cite }).
period-insolvent = Kritje velja od { $from } do { $to }, ko je bil izdan sklep o stečaju; poznejši dnevi niso kriti ({ $cite }).
period-months = Kritje velja od { $from } do { $to }, ko se je iztekla doba kritja, dogovorjena za { $months ->
        [one] { $months } mesec
        [two] { $months } meseca
        [few] { $months } mesece
       *[other] { $months } mesecev
    }; poznejši dnevi niso kriti ({ $cite }).
period-days-used = Kritje velja od { $from } do { $to }, ker ste ob prejšnjih zastojih v tem zavarovalnem letu že izkoristili { $used ->
        [one] { $used } dan
        [two] { $used } dneva
       *[other] { $used } dni
    } dogovorjene { $months }-mesečne dobe kritja; poznejši dnevi niso kriti ({ $cite }).

## Why cover is refused

heading-reasons = Zakaj zahtevku ne moremo ugoditi
heading-reasons-stoppage = Zakaj obratovalni zastoj ni krit
reason-before-start = Škoda je nastala { $loss }, zavarovanje pa se je začelo šele { $start } ({ $cite }).
reason-before-premium = Škoda je nastala { $loss }, kritje pa se je začelo šele { $start }, to je dan po dogovorjenem začetku zavarovanja oziroma dan po plačilu prve premije, če je bila ta plačana pozneje ({ $cite }).
reason-after-end = Škoda je nastala { $loss }, zavarovanje pa je prenehalo že { $end } ({ $cite }).
reason-damage-not-covered = Obratovalni zastoj je krit le, če je krita tudi materialna škoda, ki ga je povzročila, ta pa v vašem primeru ni krita ({ $cite }).
reason-peril-excluded = Vzrok škode ({ $peril }) je izključen iz zavarovanja ({ $cite }).
reason-peril-not-agreed = Vzrok škode ({ $peril }) je krit le, če je to dogovorjeno v polici, vaša polica pa ga ne vključuje ({ $cite }).
reason-peril-not-offered = Vzrok škode ({ $peril }) ni med zavarovanimi nevarnostmi ({ $cite }).
reason-peril-outside-narrow = V vaši polici je dogovorjen ožji obseg zavarovanih nevarnosti, ki ne vključuje vzroka škode ({ $peril }) ({ $cite }).
reason-cover-used-up = Prejšnji zastoji v tem zavarovalnem letu so trajali { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }, s čimer je dogovorjena doba kritja v celoti izkoriščena ({ $cite }).
reason-too-short = Zastoj je trajal { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }, zavarovanje pa ne krije zastoja, ki traja { $minimum ->
        [one] { $minimum } dan
        [two] { $minimum } dneva
       *[other] { $minimum } dni
    } ali manj ({ $cite }).
reason-finding = Pri obravnavi smo ugotovili razlog, zaradi katerega vam zavarovalnina ne pripada: { $text } ({ $cite }).
declined-advance = Dne { $date } smo vam izplačali akontacijo v znesku { $amount } ({ $cite }).
declined-advance-open = S tem dopisom ne odločamo o že izplačanih zneskih; o tem vam bomo pisali posebej.

## The calculation

heading-calculation = Kako smo izračunali znesek
calculation-rounding = Vsak rezultat je zaokrožen na dve decimalni mesti, v naslednji vrstici pa računamo z zaokroženim zneskom. Odstotek v oklepaju je le informativen: računamo z zneskoma pred njim.
calculation-ledger = Promet po posameznih mesecih in njihovih delih je prikazan za izračunom v preglednici »Promet po vaših evidencah«. Če ne navajamo drugače, na del meseca odpade delež po številu dni.
column-label = Postavka
column-operation = Izračun
column-amount = Znesek
column-clause = Podlaga
column-step = Korak
table-item = { $name } – { $cover }
table-ledger = Promet po vaših evidencah
table-ledger-of-item = Promet po vaših evidencah – { $name }
table-damage = Zavarovalnina za materialno škodo
table-interruption = Zavarovalnina za obratovalni zastoj
table-payment = Končni obračun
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

method-split = Vaše evidence izkazujejo en sam znesek, { $whole }, za obdobje ({ $period }), v katerem je bilo poslovanje prekinjeno le del časa. Za dneve brez zastoja smo upoštevali standardni promet, vendar največ do tega zneska; na dneve zastoja tako odpade { $amount } ({ $cite }).
method-no-shortfall = Doseženi promet v višini { $actual } ni bil nižji od standardnega prometa v višini { $standard }, zato izgube kosmatega dobička ni bilo ({ $cite }).
method-no-gross-profit = Po vaših računovodskih izkazih znaša kosmati dobiček { $amount }, zato ga zaradi upada prometa niste izgubili ({ $cite }).
method-no-rent-lost = Prejeta najemnina v višini { $actual } ni bila nižja od pričakovane najemnine v višini { $standard }, zato izpada najemnine ni bilo ({ $cite }).
method-total-loss = Popravilo bi stalo { $repair }, kar dosega ali presega dejansko vrednost stroja, ki znaša { $amount }. Škodo zato obravnavamo kot totalno ({ $cite }).
method-destroyed = Stroja ni mogoče popraviti, zato škodo obravnavamo kot totalno in izhajamo iz njegove dejanske vrednosti, ki znaša { $amount } ({ $cite }).

## Every reduction, and every cost not paid

heading-reductions = Kaj smo odšteli ali česa nismo priznali in zakaj
reduction-waiting = Dogovorjena časovna franšiza znaša { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }; škodo za ta čas v znesku { $amount } nosite sami ({ $cite }).
reduction-increased-cost = Od stroška »{ $text }« v znesku { $before } priznavamo le { $after }, kolikor znaša z njim preprečena škoda; razlike v znesku { $amount } ne povrnemo ({ $cite }).
reduction-savings = Odšteli smo { $amount } za prihranke in druge koristi, ki ste jih imeli zaradi zastoja ({ $cite }).
reduction-excluded = Odšteli smo { $amount } za del škode, ki ga zavarovanje ne krije: { $text } ({ $cite }).
reduction-not-paid = Zahtevanega zneska { $amount } za postavko »{ $text }« ne priznavamo, ker te postavke zavarovanje ne krije; v izračun ni vključena ({ $cite }).
reduction-cost-unapproved = Stroška »{ $text }« v znesku { $amount } ne priznavamo, ker ni bil dogovorjen z nami in tudi ni bil tako nujen, da nas ne bi mogli prej vprašati ({ $cite }).
reduction-cost-outside = Stroška »{ $text }« v znesku { $amount } ne priznavamo, ker je nastal { $date }, torej zunaj dobe kritja ({ $cite }).
reduction-cost-unapproved-outside = Stroška »{ $text }« v znesku { $amount } ne priznavamo, ker ni bil dogovorjen z nami in tudi ni bil tako nujen, da nas ne bi mogli prej vprašati; poleg tega je nastal { $date }, torej zunaj dobe kritja ({ $cite }).
reduction-improvements = Od stroškov popravila ne priznavamo zneska { $amount }, ki se nanaša na spremembe, izboljšave ali vzdrževanje ({ $cite }).
reduction-wear = Odšteli smo { $amount } za obrabo zamenjanih delov ({ $cite }).
reduction-salvage = Odšteli smo { $amount } za ostanke, ki jih je mogoče ponovno uporabiti ali prodati ({ $cite }).
reduction-ancillary-costs = Stroškov prevoza, montaže in carine v znesku { $amount } ne priznavamo, ker niso zajeti v zavarovalni vsoti ({ $cite }).
reduction-express-costs = Stroškov nadurnega in nočnega dela ter hitrega prevoza v znesku { $amount } ne priznavamo, ker jih polica ne krije ({ $cite }).
reduction-provisional-repairs = Stroškov začasnih popravil v znesku { $amount } ne priznavamo, ker ta pri totalni škodi niso del končnega popravila ({ $cite }).
reduction-total-loss = Pri totalni škodi povrnemo dejansko vrednost, ki znaša { $value }, ne pa tudi zneska { $amount }, za katerega jo stroški popravila presegajo ({ $cite }).
reduction-value-cap = Ker stroj ni popravljen ali pa nadomestnih delov zanj ne izdelujejo več, povrnemo največ njegovo dejansko vrednost, ki znaša { $after }; zato smo odšteli { $amount } ({ $cite }).
reduction-head = { $head ->
        [profit] Izgubljenega dobička iz poslovanja v znesku { $amount } ne priznavamo, ker ga vaša polica ne krije ({ $cite }).
        [depreciation] Stroškov amortizacije v znesku { $amount } ne priznavamo, ker jih vaša polica ne krije ({ $cite }).
        [fixed_costs] Stalnih stroškov v znesku { $amount } ne priznavamo, ker jih vaša polica ne krije ({ $cite }).
       *[other_costs] Drugih stroškov v znesku { $amount } ne priznavamo, ker jih vaša polica ne krije ({ $cite }).
    }
reduction-after-period = Doba kritja se je iztekla { $to }, zato zneska { $amount } za poznejše dneve ne priznavamo ({ $cite }).
reduction-average = Zavarovalna vsota znaša { $sum }, za polno kritje pa bi morala znašati { $required }. Gre za podzavarovanje, zato smo znesek znižali v enakem razmerju, to je za { $amount } ({ $cite }).
reduction-importance = Relativni pomen stroja po polici znaša { $declared }, dejansko pa je znašal { $actual }. Znesek smo znižali v enakem razmerju, to je za { $amount } ({ $cite }).
reduction-security = Obstoječe varovanje je bilo dogovorjeno za premoženje v vrednosti do { $limit }, ukradeno pa je bilo premoženje v vrednosti { $stolen }. Znesek smo znižali v enakem razmerju, to je za { $amount } ({ $cite }).
reduction-second-year = Zastoj je od { $from } segal v naslednje zavarovalno leto, v katerem povrnemo največ { $cap } na mesec; zato smo odšteli { $amount } ({ $cite }).
reduction-deductible = Odšteli smo dogovorjeno franšizo v znesku { $amount } ({ $cite }).
reduction-deductible-highest = Od dogovorjenih franšiz nosite le eno, in sicer najvišjo; odšteli smo { $amount } ({ $cite }).
reduction-deductible-held = Dogovorjena franšiza je višja od škode, na katero se nanaša, zato smo odšteli le { $amount } ({ $cite }).
reduction-deductible-share = Sami nosite franšizo v višini { $percent } zavarovalnine, kar znaša { $amount } ({ $cite }).
reduction-limit = Izračunani znesek { $before } presega zgornjo mejo naše obveznosti, ki znaša { $after }; razlike v znesku { $amount } ne povrnemo ({ $cite }).
reduction-limit-after-deductible = Franšizo odštejemo, preden upoštevamo zgornjo mejo obveznosti. Znesek { $before }, ki ostane po odbitku, presega zgornjo mejo { $after }; razlike v znesku { $amount } ne povrnemo ({ $cite }).
limit-item = Za postavko »{ $name }« lahko izplačamo največ zavarovalno vsoto, ki znaša { $amount } ({ $cite }).
limit-item-left = Za postavko »{ $name }« znaša preostanek zavarovalne vsote po prejšnjih izplačilih v tem zavarovalnem obdobju { $amount } ({ $cite }).
limit-section = Polica omejuje zavarovalnino za vse postavke obratovalnega zastoja skupaj na { $amount } ({ $cite }).
limit-section-left = Preostanek skupnega limita za vse postavke obratovalnega zastoja po prejšnjih izplačilih znaša { $amount } ({ $cite }).
reduction-breach = Ker je kršitev vaših dolžnosti vplivala na škodo ali njen obseg, smo zavarovalnino znižali za { $percent }, to je za { $amount } ({ $cite }).
reduction-advance = Odšteli smo akontacijo v znesku { $amount }, ki smo vam jo izplačali { $date } ({ $cite }).
reduction-advance-raised = Odšteli smo { $amount }: akontacijo v znesku { $paid }, ki smo vam jo izplačali { $date }, zvišano za { $percent }, za kolikor so od takrat zrasle cene na drobno ({ $cite }).
reduction-premium = Z zavarovalnino smo pobotali neplačano premijo za tekoče zavarovalno leto v znesku { $amount } ({ $cite }).

## Objections follow the wording's country.

heading-objections = Če se z odločitvijo ne strinjate
objections-sk = Če se z našo odločitvijo ne strinjate, nam pišite na zgornji naslov. Navedite številko škode in priložite morebitna dokazila za svoje stališče. Zahtevek bomo ponovno preučili in vam pisno odgovorili. Vaša pravica do sodnega varstva ostaja nedotaknjena.
objections-cz = Če se z našo odločitvijo ne strinjate, nam pišite na zgornji naslov. Navedite številko škode in priložite morebitna dokazila za svoje stališče. Zahtevek bomo ponovno preučili in vam pisno odgovorili. Pritožite se lahko tudi pri Češki narodni banki, ki nadzira zavarovalnice. Vaša pravica do sodnega varstva ostaja nedotaknjena.
objections-si = Če se z našo odločitvijo ne strinjate, nam pišite na zgornji naslov. Navedite številko škode in priložite morebitna dokazila za svoje stališče. Zahtevek bomo ponovno preučili in vam pisno odgovorili. Vaša pravica do sodnega varstva ostaja nedotaknjena.
objections-by-wording-si = Če se z našo odločitvijo ne strinjate, lahko vložite pritožbo pri naši pritožbeni komisiji; pošljite jo na zgornji naslov in navedite številko škode. Predlagate lahko tudi mediacijo pri Mediacijskem centru Slovenskega zavarovalnega združenja. Sicer o sporu odloči pristojno sodišče ({ $cite }).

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

letter-enclosure = Priloga: določila, na katera se sklicujemo
annex-title = Priloga: določila, na katera se sklicujemo
annex-source = Iz zavarovalnih pogojev »{ $title }«.
annex-original-language = Določila so navedena v izvirnem jeziku zavarovalnih pogojev.
annex-inferred = Odstavke in točke smo oštevilčili po njihovem vrstnem redu v zavarovalnih pogojih.

## Charts

chart-turnover = Standardni in doseženi promet po mesecih
chart-turnover-standard = Standardni promet
chart-turnover-actual = Doseženi promet
chart-turnover-alt = Stolpčni grafikon s primerjavo standardnega in doseženega prometa. { $months }.
chart-turnover-month = { $period }: standardni { $standard }, doseženi { $actual }
chart-way = Od škode do zneska za izplačilo
chart-way-alt = Stolpčni grafikon zneska po posameznih korakih izračuna. { $stages }.
