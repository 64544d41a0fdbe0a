### How the calculator applies a clause, and the topics by which wordings are compared. Model-written.
### An id is `rule-`, the block and key in rules.toml, and any option that changes what the rule does.

-by-statute = { " " }(po zakonu, na katerega napotuje ta določba)
-by-schedule = { " " }(po polici, na katero napotuje ta določba)

## Perils

rule-perils = Zahtevek se zavrne, če škode ni povzročila zavarovana nevarnost.
rule-perils-group = Te nevarnosti so zavarovane, če so v polici navedene same ali kot skupina.
rule-perils-group-by_default = Te nevarnosti so zavarovane tudi brez navedbe v polici, če ni dogovorjeno ožje kritje.
rule-perils-group-narrows_cover = Če je dogovorjeno to ožje kritje, so izmed temeljnih nevarnosti zavarovane samo te.
rule-perils-group-unnamed = Zahtevek zaradi ene od teh nevarnosti se zavrne, če v polici ni navedena niti ta niti njena skupina.
rule-perils-group-defined = Te nevarnosti sestavljajo skupino: če je ta navedena v polici, je zavarovana vsaka od njih.
rule-perils-excluded = Zahtevek zaradi tu izključene nevarnosti se zavrne, tudi če je ta navedena v polici.
rule-perils-excluded-unless_named = Zahtevek zaradi tu izključene nevarnosti se zavrne, razen če je ta navedena v polici.

## Tests of cover

rule-test-policy_period = Zahtevek se zavrne, če je škoda nastala zunaj trajanja zavarovanja{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-starts_after_premium = Kritje se začne dan po začetku zavarovanja ali po plačilu prve premije, kar je pozneje, zahtevek za prej nastalo škodo pa se zavrne{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-renews = Zahtevek za škodo po zadnjem dnevu zavarovanja se zavrne; zavarovanje brez navedenega poteka se nadaljuje.
rule-test-damage_covered = Zahtevek zaradi zastoja se zavrne, če ni krita materialna škoda, ki je zastoj povzročila.
rule-test-cover_used_up = Zahtevek se zavrne, če je bila s prejšnjimi zastoji izkoriščena celotna doba kritja.
rule-test-minimum_stoppage = Zastoj, ki traja največ { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }, ni krit; daljši se obračuna od prvega dne.
rule-test-notice = Če je bila škoda prijavljena več kot { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    } po nastanku, dobi referent opozorilo; zneski se ne spremenijo.

## The indemnity period

rule-period-starts = Doba kritja se začne z dnem nastanka škode, ki je njen prvi dan.
rule-period-interruption_end = Kritje se konča najpozneje z zadnjim dnem zastoja.
rule-period-closed = Če poslovanje preneha, se kritje konča najpozneje s tem dnem.
rule-period-insolvent = Če je izdan sklep o stečaju, se kritje konča najpozneje s tem dnem.
rule-period-months = Kritje se konča najpozneje z iztekom dogovorjenega števila mesecev od dneva nastanka škode.
rule-period-default_months = Če doba kritja v polici ni navedena, znaša { $months ->
        [one] { $months } mesec
        [two] { $months } meseca
        [few] { $months } mesece
       *[other] { $months } mesecev
    }.
rule-period-most_months = Doba kritja, daljša kot { $months ->
        [one] { $months } mesec
        [two] { $months } meseca
        [few] { $months } mesece
       *[other] { $months } mesecev
    }, se zavrne kot napaka pri vnosu.
rule-period-months_by_item = Doba kritja, dogovorjena za postavko, ima prednost pred dobo za celotno polico.
rule-period-days_used = Doba kritja se skrajša za dneve, izkoriščene pri prejšnjih zastojih.

## An item’s sum and limit

rule-cover-sum_insured = Zavarovalna vsota postavke se povzame iz police.
rule-cover-limit = Za postavko se izplača največ njena zavarovalna vsota.
rule-cover-limit-reduced_by_payments = Kar je bilo za postavko že izplačano v tem zavarovalnem obdobju, zniža njeno zgornjo mejo izplačila.
rule-cover-limit-unchanged_by_payments = Prejšnja izplačila zavarovalne vsote ne znižajo.

## Measuring the loss

rule-turnover-shortfall = Škoda je zmnožek stopnje kosmatega dobička in upada prometa.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Kosmati dobiček je vsota dobička in stalnih stroškov v poslovnem letu pred škodo.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Kosmati dobiček je promet, zmanjšan za spremenljive stroške, v poslovnem letu pred škodo.
rule-turnover-shortfall-rate = Stopnja kosmatega dobička je razmerje med kosmatim dobičkom in prometom v poslovnem letu pred škodo in se ne zaokrožuje.
rule-turnover-shortfall-standard_turnover = Standardni promet je promet v istih dneh leta pred škodo, razen če je vnesen v enem znesku.
rule-turnover-shortfall-trend = Standardni promet se zviša ali zniža za vneseni trend v odstotkih.
rule-turnover-shortfall-actual_turnover = Doseženi promet je promet v dobi kritja, ustvarjen v obratu in zunaj njega.
rule-rent-shortfall = Škoda je razlika med najemnino, če zastoja ne bi bilo, in prejeto najemnino.
rule-rent-shortfall-rent = Pričakovana in prejeta najemnina se vneseta tako, kot najemnino opredeljuje ta določba.
rule-costs = Škoda je vsota priznanih stroškov.
rule-costs-approval-agreed = Strošek, s katerim je zavarovalnica soglašala, se prizna.
rule-costs-approval-urgent = Nujen strošek se prizna tudi brez soglasja zavarovalnice.
rule-costs-within_period = Strošek z datumom zunaj dobe kritja se ne prizna.
rule-machine-damage = Škoda je totalna, če je stroj uničen ali če stroški popravila dosežejo njegovo dejansko vrednost.
rule-machine-damage-total_loss = Totalna škoda je dejanska vrednost skupaj z demontažo in zavarovanimi dodatnimi stroški, zmanjšana za uporabne ostanke.
rule-machine-damage-partial_loss = Delna škoda so stroški popravila, demontaže in začasnih popravil ter zavarovani dodatni stroški, zmanjšani za obrabo in uporabne ostanke.
rule-machine-damage-improvements = Spremembe, izboljšave in vzdrževanje se odštejejo od stroškov popravila pred primerjavo z dejansko vrednostjo.
rule-machine-damage-express_costs = Nadure, nočno delo in hitri prevoz se upoštevajo le, če so zavarovani s polico.
rule-machine-damage-provisional_repairs = Začasna popravila se prištejejo k delni škodi, k totalni pa ne.
rule-machine-damage-wear = Obraba zamenjanih delov se odšteje od delne škode, če je vnesena.
rule-machine-damage-salvage = Vrednost uporabnih ostankov se odšteje od delne škode.
rule-uncovered-costs = Škoda so zavarovani stroški in dobiček, ki so zaradi zastoja ostali nepokriti, v delu, ki odpade na dobo kritja.
rule-uncovered-costs-always = Postavka »{ head-name }« se vedno všteje v škodo.
rule-uncovered-costs-extras = Postavka »{ head-name }« se všteje v škodo le, če je zavarovana s polico.

## Adjustments

rule-value-cap = Če stroj ni popravljen, se delna škoda omeji na njegovo dejansko vrednost.
rule-waiting-days = Če je dogovorjena časovna franšiza, se odšteje škoda za ustrezne prve dni dobe kritja{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = Odšteje se škoda za prve dni dobe kritja. Njihovo število je { $days }, če v polici ni dogovorjeno drugo.
rule-increased-costs = Vsak povečani strošek poslovanja se prišteje največ do višine škode, ki jo je preprečil.
rule-savings = Prihranki in druge koristi zaradi zastoja se odštejejo od škode.

## Underinsurance and other reductions

rule-average-on-turnover-both-ways = Če je zavarovalna vsota nižja od zmnožka stopnje kosmatega dobička in letnega prometa, preračunanega na dobo kritja, se znesek zniža v enakem razmerju.
rule-average-on-turnover-upward = Če je zavarovalna vsota nižja od zmnožka stopnje kosmatega dobička in letnega prometa, sorazmerno povečanega pri dobi kritja nad enim letom, se znesek zniža v enakem razmerju.
rule-average-on-turnover-never = Če je zavarovalna vsota nižja od zmnožka stopnje kosmatega dobička in letnega prometa, se znesek zniža v enakem razmerju.
rule-average-on-turnover-annual_turnover = Podzavarovanje se presoja po prometu v dvanajstih mesecih pred nastankom škode.
rule-average-on-turnover-annual_turnover-year_ends_with_period = Letni promet sestavljata dejanski promet pred nastankom škode in standardni promet od takrat naprej.
rule-average-on-turnover-year_ends_with_period = Dvanajst mesecev, za katere se računa letni promet, se konča z zadnjim dnem kritja.
rule-average-on-turnover-first_loss = Pri postavki, zavarovani na prvi riziko, se podzavarovanje ne presoja.
rule-average-on-turnover-warn_under_half = Če zaradi podzavarovanja ostane manj kot polovica, dobi referent opozorilo, da je bila vsota morda določena le za del poslovanja.
rule-average-on-value = Če je zavarovalna vsota nižja od zavarovalne vrednosti, se znesek zniža v enakem razmerju.
rule-average-on-value-value = Pri presoji podzavarovanja se zavarovalna vsota primerja z vrednostjo po tej določbi.
rule-average-on-value-value_defined = Vrednost za presojo podzavarovanja se vnese tako, kot jo opredeljuje ta določba.
rule-average-on-annual-costs = Če je fiksna zavarovalna vsota nižja od celoletnih zavarovanih stroškov in dobička, se znesek zniža v enakem razmerju.
rule-average-on-annual-costs-actual_basis = Pri zavarovalni vsoti, določeni po dejanskih stroških in dobičku, se podzavarovanje ne presoja.
rule-importance = Če je relativni pomen stroja po polici nižji od dejanskega, se znesek zniža v enakem razmerju.
rule-security = Če vrednost ukradenih stvari presega limit za obstoječe varovanje, se znesek zniža v razmerju med limitom in to vrednostjo, razen če je tatvina zavarovana na prvi riziko.
rule-second-year = Za vsak mesec naslednjega zavarovalnega leta se izplača največ zgornja obveznost za zadnji mesec prejšnjega leta; če ni vnesena, znaša dvanajstino zavarovalne vsote.

## Sections

rule-section-deductible-then-limit = Postavke se seštejejo, odšteje se franšiza, za ostanek pa veljajo zgornje meje.
rule-section-limit-then-deductible = Postavke se seštejejo, upoštevajo se zgornje meje, nato se odšteje franšiza.
rule-section-limit = Za vse postavke skupaj se izplača največ skupni limit iz police, zmanjšan za že izkoriščeni del.
rule-section-deductible = Odšteje se ena sama franšiza, in sicer najvišja med postavkami s škodo{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-held_to_item = Odšteje se ena sama, najvišja franšiza, pri čemer se vsaka najprej omeji na znesek svoje postavke{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-section-deductible-percent = Zavarovanec nosi { $percent } zavarovalnine, če ni dogovorjen drug odstotek ali franšiza za postavko{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.

## Payment

rule-payment = Zavarovalnina je seštevek vseh postavk po upoštevanju franšiz in limitov.
rule-payment-breach = Zaradi kršitve dolžnosti se po upoštevanju franšize in limitov odšteje odstotek, ki ga vnese referent{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Priznani stroški za odvrnitev ali zmanjšanje škode se prištejejo v celoti, brez podzavarovanja, franšize in limitov{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Izplačane akontacije se odštejejo od zneska za izplačilo{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Vsaka akontacija se odšteje, zvišana za rast cen na drobno od izplačila; ob padcu cen se ne zniža{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Neplačana premija se pobota največ do višine zneska za izplačilo.
rule-payment-due = Zadnji dan za izplačilo je { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    } po zaključku obravnave{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = Dopis se na to določbo sklicuje v pouku o pritožbi.

## Topics

topic-subject = Predmet zavarovanja
topic-perils = Zavarovane nevarnosti
topic-exclusions = Glavne izključitve
topic-indemnity-period = Doba kritja
topic-loss = Obračun škode
topic-underinsurance = Podzavarovanje
topic-deductible = Franšiza
topic-limit = Zgornja meja izplačila
topic-mitigation = Stroški za zmanjšanje škode
topic-advances = Akontacije
topic-duties = Dolžnosti po škodi
topic-disputes = Spori
