### The settlement letter in Slovak; model-written. The English file explains the arguments.
### Dates come in the genitive. $cite, $period, $peril, $name and $text do not inflect.

## Frame

letter-dateline = { $place } { $date }
letter-claim-number = Číslo škodovej udalosti
letter-policy-number = Číslo poistnej zmluvy
letter-insured-id = { $country ->
        [si] Vaše identifikačné číslo
       *[other] Vaše IČO
    }
letter-handler = Vybavuje
letter-phone = Telefón
letter-email = E-mail
letter-attention = Do rúk: { $name }
letter-company-id = { $country ->
        [si] Identifikačné číslo: { $id }
       *[other] IČO: { $id }
    }
letter-share-capital = Základné imanie: { $capital }
letter-page = { $page }/{ $pages }
letter-salutation = Vážená pani, vážený pán,
letter-closing = S pozdravom
letter-subject-paid = Poistná udalosť č. { $number } – oznámenie o poistnom plnení
letter-subject-nil = Poistná udalosť č. { $number } – ukončenie bez výplaty
letter-subject-overpaid = Poistná udalosť č. { $number } – oznámenie o preplatku
letter-subject-declined = Škodová udalosť č. { $number } – zamietnutie nároku

## The first paragraph. An `opening` follows the salutation.

summary-paid = Suma na výplatu
summary-overpaid = Suma na vrátenie
summary-due = Termín výplaty

## What happened

heading-event = Čo sa stalo
event-loss = Dňa { $date } Vám vznikla škoda { $cause }.
event-reported = Škodu ste nám oznámili { $date }.
event-peril-insured = Na toto riziko sa Vaše poistenie vzťahuje ({ $cite }).
event-interruption = Vaša prevádzka bola prerušená alebo obmedzená do { $to }, celkovo { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }.
event-wording = Nárok sme posúdili podľa poistnej zmluvy č. { $policy } a poistných podmienok „{ $title }“ ({ $edition }).
event-wording-quoted = Ak neuvádzame zákon alebo poistnú zmluvu, odkazujeme na ustanovenia týchto podmienok; ich znenie nájdete v poslednej prílohe.

## Why cover is refused

heading-reasons = Prečo nemôžeme poskytnúť plnenie
heading-reasons-stoppage = Prečo sa poistenie na prerušenie prevádzky nevzťahuje
heading-reasons-items = Prečo za niektoré položky nemôžeme poskytnúť plnenie

## The calculation

calculation-rounding = Každý výsledok zaokrúhľujeme na dve desatinné miesta a ďalej počítame so zaokrúhlenou sumou. Percento v zátvorke je len orientačné: počítame s dvoma sumami uvedenými pred ním.
calculation-ledger = Obrat za jednotlivé mesiace a ich časti uvádzame v prílohe B. Ak neuvádzame inak, na časť mesiaca pripadá podiel podľa počtu dní.
column-label = Položka
column-operation = Výpočet
column-amount = Suma
column-clause = Ustanovenie
column-step = Krok
table-item = { $name } – { $cover }
table-ledger = Obrat podľa Vašej evidencie
table-damage = Poistné plnenie za škodu na majetku
table-interruption = Poistné plnenie za prerušenie prevádzky
table-payment = Konečné vyúčtovanie
table-payment-interim = Výpočet preddavku
label-of-item = { $label } – { $name }
source-schedule = poistná zmluva

operation-not-below-zero = { $sum }, najmenej však 0
operation-ratio = { $amount } × { $part } / { $whole } ({ $percent })
operation-ratio-about = { $amount } × { $part } / { $whole } (približne { $percent })
operation-days = { $amount } × { $part } / { $whole } (podľa počtu dní)
operation-months = { $amount } × { $part } / { $whole } (podľa počtu mesiacov)
operation-no-rate = { $amount } × 0, keďže { $part } nie je viac ako 0
operation-not-lower = { $part } nie je menej ako { $whole }
operation-lower = nižšia zo súm { $first } a { $second }
operation-higher = vyššia zo súm { $first } a { $second }
operation-highest = najvyššia zo súm { $amounts }
operation-rows = súčet { $rows ->
        [one] { $rows } riadka
       *[other] { $rows } riadkov
    } Vašej evidencie

## Every reduction, and every cost not paid

heading-reductions = Čo sme odpočítali alebo neuhradili a prečo

## Objections follow the wording's country.

heading-objections = Ako podať námietky
objections-sk = Ak s naším rozhodnutím nesúhlasíte, napíšte nám na adresu uvedenú v záhlaví. Uveďte číslo škodovej udalosti a priložte prípadné doklady, o ktoré sa opierate. Váš nárok znova posúdime a písomne Vám odpovieme. Vaše právo obrátiť sa na súd tým nie je dotknuté.
objections-cz = Ak s naším rozhodnutím nesúhlasíte, napíšte nám na adresu uvedenú v záhlaví. Uveďte číslo škodovej udalosti a priložte prípadné doklady, o ktoré sa opierate. Váš nárok znova posúdime a písomne Vám odpovieme. Sťažnosť môžete podať aj Českej národnej banke, ktorá vykonáva dohľad nad poisťovňami. Vaše právo obrátiť sa na súd tým nie je dotknuté.
objections-si = Ak s naším rozhodnutím nesúhlasíte, napíšte nám na adresu uvedenú v záhlaví. Uveďte číslo škodovej udalosti a priložte prípadné doklady, o ktoré sa opierate. Váš nárok znova posúdime a písomne Vám odpovieme. Vaše právo obrátiť sa na súd tým nie je dotknuté.
objections-by-wording-si = Ak s naším rozhodnutím nesúhlasíte, môžete podať sťažnosť našej komisii pre sťažnosti na adresu uvedenú v záhlaví (uveďte v nej číslo škodovej udalosti) alebo navrhnúť mediáciu v Mediačnom centre Slovinského združenia poisťovní. Inak o spore rozhodne príslušný súd ({ $cite }).
objections-mediation = Mediáciu možno navrhnúť, ak sťažnosť zamietneme alebo na ňu do 30 dní neodpovieme ({ $cite }).
objections-experts = Vy aj my môžeme žiadať, aby sporné skutočnosti zistili znalci ({ $cite }).

## Statutes

statute-sk = § { $section }{ $paragraph ->
        [0] {""}
       *[other] {" "}ods. { $paragraph }
    } Občianskeho zákonníka
statute-cz = § { $section }{ $paragraph ->
        [0] {""}
       *[other] {" "}ods. { $paragraph }
    } českého Občianskeho zákonníka
statute-si = čl. { $section }{ $paragraph ->
        [0] {""}
       *[other] {" "}ods. { $paragraph }
    } slovinského Obligačného zákonníka

## The annex

annex-source = Výňatok z poistných podmienok „{ $title }“ ({ $edition }).
annex-original-language = Ustanovenia citujeme v pôvodnom jazyku poistných podmienok.
annex-inferred = Odseky a body číslujeme podľa ich poradia v poistných podmienkach.

## Charts

chart-turnover = Štandardný a dosiahnutý obrat po mesiacoch
chart-turnover-standard = Štandardný obrat
chart-turnover-actual = Dosiahnutý obrat
chart-turnover-alt = Stĺpcový graf porovnávajúci štandardný a dosiahnutý obrat. { $months }.
chart-turnover-month = { $period }: štandardný { $standard }, dosiahnutý { $actual }
chart-way = Suma v jednotlivých krokoch výpočtu
chart-way-alt = Stĺpcový graf súm v jednotlivých krokoch výpočtu. { $stages }.
event-later-stoppage = Vaša prevádzka bola prerušená alebo obmedzená od { $from } do { $to }, celkovo { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }.
annex-figures = { $list ->
        [expected] Zdroj údajov o očakávanom obrate
        [losses] Zdroj údajov o nepokrytých nákladoch a zisku
       *[turnover] Zdroj údajov o obrate
    } ({ $name }): { $source }.
annex-file = súbor „{ $name }“
annex-sheet = hárok „{ $name }“
annex-column = stĺpec „{ $name }“
annex-accounts = účty { $name }
letter-share-capital-paid = Splatené: { $capital }
letter-share-capital-unpaid = Nesplatené: { $capital }
letter-subject-interim = Škodová udalosť č. { $number } – preddavok na poistné plnenie
letter-subject-no-advance = Škodová udalosť č. { $number } – zatiaľ bez výplaty preddavku
letter-subject-supplementary = Škodová udalosť č. { $number } – dodatočné vyúčtovanie
letter-subject-notice = Škodová udalosť č. { $number } – prečo zatiaľ nemôžeme ukončiť prešetrovanie
letter-contact = Kontakt pre Vaše otázky: { $contact }.
letter-contact-phone = tel. { $number }
letter-enclosure = { $count ->
        [one] Príloha
       *[other] Prílohy
    }: { $annexes }
event-so-far = Prerušenie prevádzky sa začalo { $from } a do { $to } trvalo { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }.
edition = { $name }
edition-effective = { $name }, účinné od { $date }
chart-way-left = Suma v danom kroku
chart-way-taken = Odpočítaná suma
source-our-method = náš postup
column-period = Obdobie
table-expected = Obrat, ktorý by sa dosiahol bez škody
table-shares = Časti období
ledger-basis = Z týchto súm vychádza výpočet ({ $cite }).
ledger-by-months = Ak má Vaša evidencia v jednom mesiaci veľa riadkov, uvádzame ich súčet.
statute-of-act = { $country ->
        [si] čl. { $section } slovinského zákona { $act }
        [cz] § { $section } českého zákona č. { $act }
       *[sk] § { $section } zákona č. { $act }
    }
annex-title = Príloha { $letter }: { $name }
annex-enclosed = { $letter } – { $name }
annex-calculation = Úplný výpočet
annex-ledger = Údaje z Vašej evidencie
annex-clauses = Ustanovenia, na ktoré sa list odvoláva
annex-applied = { $clause }: toto ustanovenie uplatňujeme takto. { $reading }
