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
letter-page = Strana { $page } z { $pages }
letter-salutation = Vážená pani, vážený pán,
letter-closing = S pozdravom
letter-subject-paid = Škodová udalosť č. { $number } – oznámenie o poistnom plnení
letter-subject-nil = Škodová udalosť č. { $number } – ukončenie bez výplaty
letter-subject-overpaid = Škodová udalosť č. { $number } – oznámenie o preplatku
letter-subject-declined = Škodová udalosť č. { $number } – zamietnutie nároku

## The first paragraph. An `opening` follows the salutation.

opening-paid = ukončili sme prešetrovanie Vašej škodovej udalosti a vyplatíme Vám { $amount } ({ $cite }).
opening-costs-only = ukončili sme prešetrovanie Vašej škodovej udalosti. Na samotné prerušenie prevádzky sa poistenie nevzťahuje, vyplatíme Vám však { $amount } ako náhradu nákladov na odvrátenie alebo zmiernenie škody ({ $cite }).
opening-nil = ukončili sme prešetrovanie Vašej škodovej udalosti. Poistenie sa na ňu vzťahuje, no vypočítané poistné plnenie je { $amount }, preto Vám nevzniká nárok na výplatu ({ $cite }).
opening-nil-settled = ukončili sme prešetrovanie Vašej škodovej udalosti. Váš nárok v plnej výške pokrývajú už vyplatené alebo započítané sumy, takže na výplatu zostáva { $amount } ({ $cite }).
opening-overpaid = ukončili sme prešetrovanie Vašej škodovej udalosti. Suma, ktorú sme Vám vyplatili vopred, prevyšuje Váš nárok o { $amount } ({ $cite }).
opening-declined = ukončili sme prešetrovanie Vašej škodovej udalosti. S ľútosťou Vám oznamujeme, že poistné plnenie nemôžeme poskytnúť, pretože Vaše poistenie sa na túto škodu nevzťahuje ({ $cite }).
payment-to-account = Peniaze pošleme do { $date } na Váš účet { $iban } ({ $cite }).
payment-no-account = Peniaze pošleme do { $date } ({ $cite }). Oznámte nám, prosím, číslo účtu, na ktorý ich máme poukázať, ak ste tak ešte neurobili.
refund-to-account = Prosíme Vás o vrátenie tohto preplatku na náš účet { $iban }. Pri platbe uveďte číslo škodovej udalosti.
refund-no-account = Obráťte sa, prosím, na nás, aby sme sa dohodli na spôsobe vrátenia tohto preplatku.

summary-paid = Suma na výplatu
summary-nil = Suma na výplatu
summary-overpaid = Suma na vrátenie
summary-due = Termín výplaty
summary-account = Číslo účtu

## What happened

heading-event = Čo sa stalo
event-loss = Dňa { $date } Vám vznikla škoda { $cause }.
event-reported = Škodu ste nám oznámili { $date }.
event-peril-insured = Toto riziko je podľa Vašej zmluvy poistené ({ $cite }).
event-interruption = Vaša prevádzka bola prerušená alebo obmedzená do { $to }, celkovo { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }.
event-wording = Nárok sme posúdili podľa poistnej zmluvy č. { $policy } a poistných podmienok „{ $title }“. Ak neuvádzame zákon, odkazujeme na ustanovenia týchto podmienok; znenie každého z nich nájdete v prílohe.

## Why cover is refused

heading-reasons = Prečo nemôžeme poskytnúť plnenie
heading-reasons-stoppage = Prečo sa poistenie na prerušenie prevádzky nevzťahuje

## The calculation

heading-calculation = Ako sme sumu vypočítali
calculation-rounding = Každý výsledok zaokrúhľujeme na dve desatinné miesta a ďalej počítame so zaokrúhlenou sumou. Percento v zátvorke je len orientačné: počítame s dvoma sumami uvedenými pred ním.
calculation-ledger = Obrat za jednotlivé mesiace a ich časti uvádzame za výpočtom v tabuľke „Obrat podľa Vašej evidencie“. Ak neuvádzame inak, na časť mesiaca pripadá podiel podľa počtu dní.
column-label = Položka
column-operation = Výpočet
column-amount = Suma
column-clause = Podklad
column-step = Krok
table-item = { $name } – { $cover }
table-ledger = Obrat podľa Vašej evidencie
table-ledger-of-item = Obrat podľa Vašej evidencie – { $name }
table-damage = Poistné plnenie za škodu na majetku
table-interruption = Poistné plnenie za prerušenie prevádzky
table-payment = Konečné vyúčtovanie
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

heading-objections = Ako môžete namietať
objections-sk = Ak s naším rozhodnutím nesúhlasíte, napíšte nám na adresu uvedenú v záhlaví. Uveďte číslo škodovej udalosti a priložte prípadné doklady, o ktoré sa opierate. Váš nárok znova posúdime a písomne Vám odpovieme. Vaše právo obrátiť sa na súd tým nie je dotknuté.
objections-cz = Ak s naším rozhodnutím nesúhlasíte, napíšte nám na adresu uvedenú v záhlaví. Uveďte číslo škodovej udalosti a priložte prípadné doklady, o ktoré sa opierate. Váš nárok znova posúdime a písomne Vám odpovieme. Sťažnosť môžete podať aj Českej národnej banke, ktorá vykonáva dohľad nad poisťovňami. Vaše právo obrátiť sa na súd tým nie je dotknuté.
objections-si = Ak s naším rozhodnutím nesúhlasíte, napíšte nám na adresu uvedenú v záhlaví. Uveďte číslo škodovej udalosti a priložte prípadné doklady, o ktoré sa opierate. Váš nárok znova posúdime a písomne Vám odpovieme. Vaše právo obrátiť sa na súd tým nie je dotknuté.
objections-by-wording-si = Ak s naším rozhodnutím nesúhlasíte, môžete podať sťažnosť našej komisii pre sťažnosti na adresu uvedenú v záhlaví (uveďte v nej číslo škodovej udalosti) alebo navrhnúť mediáciu v Mediačnom centre Slovinského združenia poisťovní. Inak o spore rozhodne príslušný súd ({ $cite }).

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

letter-enclosure = Príloha: ustanovenia, na ktoré sa list odvoláva
annex-title = Príloha: ustanovenia, na ktoré sa list odvoláva
annex-source = Výňatok z poistných podmienok „{ $title }“.
annex-original-language = Ustanovenia citujeme v pôvodnom jazyku poistných podmienok.
annex-inferred = Odseky a body číslujeme podľa ich poradia v poistných podmienkach.

## Charts

chart-turnover = Štandardný a dosiahnutý obrat po mesiacoch
chart-turnover-standard = Štandardný obrat
chart-turnover-actual = Dosiahnutý obrat
chart-turnover-alt = Stĺpcový graf porovnávajúci štandardný a dosiahnutý obrat. { $months }.
chart-turnover-month = { $period }: štandardný { $standard }, dosiahnutý { $actual }
chart-way = Od škody k sume na výplatu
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
