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
period-whole = Poistenie kryje celé toto obdobie, teda od { $from } do { $to } ({ $cite }).
period-closed = Poistenie kryje obdobie od { $from } do { $to }, keď bola prevádzka zrušená; na ďalšie dni sa už nevzťahuje ({ $cite }).
period-insolvent = Poistenie kryje obdobie od { $from } do { $to }, keď bolo rozhodnuté o konkurze; na ďalšie dni sa už nevzťahuje ({ $cite }).
period-months = Poistenie kryje obdobie od { $from } do { $to }, keď uplynula doba odškodnenia dojednaná na { $months ->
        [one] { $months } mesiac
        [few] { $months } mesiace
       *[other] { $months } mesiacov
    }; na ďalšie dni sa už nevzťahuje ({ $cite }).
period-days-used = Poistenie kryje obdobie od { $from } do { $to }, pretože skoršie prerušenia prevádzky v tomto poistnom roku už vyčerpali { $used ->
        [one] { $used } deň
        [few] { $used } dni
       *[other] { $used } dní
    } z dojednanej { $months }-mesačnej doby odškodnenia; na ďalšie dni sa nevzťahuje ({ $cite }).

## Why cover is refused

heading-reasons = Prečo nemôžeme poskytnúť plnenie
heading-reasons-stoppage = Prečo sa poistenie na prerušenie prevádzky nevzťahuje
reason-before-start = Škoda vznikla { $loss }, poistenie sa však začalo až { $start } ({ $cite }).
reason-before-premium = Škoda vznikla { $loss }, poistné krytie sa však začalo až { $start }, teda v deň po dojednanom začiatku poistenia alebo po zaplatení prvého poistného, podľa toho, čo nastalo neskôr ({ $cite }).
reason-after-end = Škoda vznikla { $loss }, poistenie sa však skončilo už { $end } ({ $cite }).
reason-damage-not-covered = Poistenie kryje prerušenie prevádzky len vtedy, ak je krytá aj škoda na majetku, ktorá ho spôsobila. Táto škoda na majetku krytá nie je ({ $cite }).
reason-peril-excluded = Príčina škody ({ $peril }) je z poistenia vylúčená ({ $cite }).
reason-peril-not-agreed = Na príčinu škody ({ $peril }) sa poistenie vzťahuje len vtedy, ak je toto riziko dojednané v poistnej zmluve. Vo Vašej zmluve dojednané nie je ({ $cite }).
reason-peril-not-offered = Príčina škody ({ $peril }) nepatrí medzi poistené riziká ({ $cite }).
reason-peril-outside-narrow = V poistnej zmluve máte dojednaný užší rozsah rizík a príčina škody ({ $peril }) medzi ne nepatrí ({ $cite }).
reason-cover-used-up = Skoršie prerušenia prevádzky v tomto poistnom roku trvali { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } a vyčerpali celú dojednanú dobu odškodnenia ({ $cite }).
reason-too-short = Prerušenie prevádzky trvalo { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }. Na prerušenie, ktoré nie je dlhšie ako { $minimum ->
        [one] { $minimum } deň
        [few] { $minimum } dni
       *[other] { $minimum } dní
    }, sa poistenie nevzťahuje ({ $cite }).
reason-finding = Pri prešetrovaní sme zistili dôvod, pre ktorý nárok na plnenie nevzniká: „{ $text }“ ({ $cite }).
declined-advance = Dňa { $date } sme Vám vyplatili preddavok { $amount } ({ $cite }).
declined-advance-open = O tom, čo sme Vám vyplatili vopred, týmto listom nerozhodujeme; napíšeme Vám v tejto veci osobitne.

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

method-split = Vaša evidencia uvádza jedinú sumu { $whole } za celé obdobie ({ $period }), v ktorom bola prevádzka prerušená len v niektorých dňoch. Ostatným dňom sme priradili štandardný obrat, najviac však do výšky tejto sumy; na dni prerušenia tak zostáva { $amount } ({ $cite }).
method-no-shortfall = Váš dosiahnutý obrat { $actual } nebol nižší ako štandardný obrat { $standard }, preto strata na hrubom zisku nevznikla ({ $cite }).
method-no-gross-profit = Podľa Vášho účtovníctva bol hrubý zisk { $amount }, preto Vám pokles obratu nespôsobil stratu na hrubom zisku ({ $cite }).
method-no-rent-lost = Prijaté nájomné { $actual } nebolo nižšie ako očakávané nájomné { $standard }, preto strata na nájomnom nevznikla ({ $cite }).
method-total-loss = Oprava by stála { $repair }, čo nie je menej ako časová hodnota stroja { $amount }. Škodu preto posudzujeme ako totálnu ({ $cite }).
method-destroyed = Stroj sa nedá opraviť, preto škodu posudzujeme ako totálnu a vychádzame z jeho časovej hodnoty { $amount } ({ $cite }).

## Every reduction, and every cost not paid

heading-reductions = Čo sme odpočítali alebo neuhradili a prečo
reduction-waiting = Dojednaná časová spoluúčasť je { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }; škodu za tento čas vo výške { $amount } znášate sami ({ $cite }).
reduction-increased-cost = Z nákladov na položku „{ $text }“ vo výške { $before } uznávame len { $after }, teda toľko, o koľko znížili škodu; zvyšok vo výške { $amount } neuhrádzame ({ $cite }).
reduction-savings = Odpočítali sme { $amount } za úspory a iné ekonomické výhody, ktoré Vám z prerušenia prevádzky vyplynuli ({ $cite }).
reduction-excluded = Odpočítali sme { $amount } za časť škody, na ktorú sa poistenie nevzťahuje: „{ $text }“ ({ $cite }).
reduction-not-paid = Uplatnenú sumu { $amount } za položku „{ $text }“ neuhrádzame, pretože sa na ňu poistenie nevzťahuje; do výpočtu sme ju nezahrnuli ({ $cite }).
reduction-cost-unapproved = Náklady vo výške { $amount } na položku „{ $text }“ neuhrádzame, pretože boli vynaložené bez nášho súhlasu a neboli také naliehavé, aby ste si ho nemohli vyžiadať ({ $cite }).
reduction-cost-outside = Náklady vo výške { $amount } na položku „{ $text }“ neuhrádzame, pretože boli vynaložené { $date }, teda mimo doby odškodnenia ({ $cite }).
reduction-cost-unapproved-outside = Náklady vo výške { $amount } na položku „{ $text }“ neuhrádzame, pretože boli vynaložené bez nášho súhlasu a neboli také naliehavé, aby ste si ho nemohli vyžiadať. Navyše boli vynaložené { $date }, teda mimo doby odškodnenia ({ $cite }).
reduction-improvements = Z nákladov na opravu neuhrádzame { $amount }, pretože táto suma pripadá na zmeny, vylepšenia alebo údržbu ({ $cite }).
reduction-wear = Odpočítali sme { $amount } za opotrebenie vymenených dielov ({ $cite }).
reduction-salvage = Odpočítali sme { $amount } za zvyšky, ktoré možno ďalej použiť alebo predať ({ $cite }).
reduction-ancillary-costs = Náklady vo výške { $amount } na dopravu, montáž a clo neuhrádzame, pretože nie sú zahrnuté v poistnej sume ({ $cite }).
reduction-express-costs = Náklady vo výške { $amount } na prácu nadčas, nočnú prácu a expresnú prepravu neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
reduction-provisional-repairs = Náklady vo výške { $amount } na provizórne opravy neuhrádzame, pretože pri totálnej škode nie sú súčasťou konečnej opravy ({ $cite }).
reduction-total-loss = Pri totálnej škode uhrádzame časovú hodnotu { $value }. Sumu { $amount }, o ktorú ju náklady na opravu prevyšujú, neuhrádzame ({ $cite }).
reduction-value-cap = Keďže sa stroj neopravuje alebo sa naň už nevyrábajú náhradné diely, uhrádzame najviac jeho časovú hodnotu { $after }; suma sa tým znižuje o { $amount } ({ $cite }).
reduction-head = { $head ->
        [profit] Ušlý prevádzkový zisk vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie je poistený ({ $cite }).
        [depreciation] Odpisy vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
        [fixed_costs] Stále náklady vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
       *[other_costs] Ostatné náklady vo výške { $amount } neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
    }
reduction-after-period = Doba odškodnenia sa skončila { $to }, preto sumu { $amount } za nasledujúce dni neuhrádzame ({ $cite }).
reduction-average = Poistná suma { $sum } je nižšia ako suma { $required } potrebná na plné krytie. Ide o podpoistenie, preto sme plnenie znížili v rovnakom pomere, teda o { $amount } ({ $cite }).
reduction-importance = Poistná zmluva uvádza koeficient relatívnej dôležitosti stroja { $declared }, v skutočnosti však dosahoval { $actual }. Plnenie sme znížili v rovnakom pomere, teda o { $amount } ({ $cite }).
reduction-security = Použitý spôsob zabezpečenia bol dojednaný pre majetok v hodnote do { $limit }, odcudzený však bol majetok v hodnote { $stolen }. Plnenie sme znížili v rovnakom pomere, teda o { $amount } ({ $cite }).
reduction-second-year = Od { $from } zasahovalo prerušenie prevádzky do ďalšieho poistného roka, v ktorom uhrádzame najviac { $cap } mesačne; plnenie sa tým znižuje o { $amount } ({ $cite }).
reduction-deductible = Odpočítali sme dojednanú spoluúčasť { $amount } ({ $cite }).
reduction-deductible-highest = Z dojednaných spoluúčastí znášate len jednu, a to najvyššiu; odpočítali sme { $amount } ({ $cite }).
reduction-deductible-held = Dojednaná spoluúčasť je vyššia ako škoda, na ktorú sa vzťahuje, preto sme odpočítali len { $amount } ({ $cite }).
reduction-deductible-share = Vaša spoluúčasť je { $percent } z poistného plnenia, teda { $amount } ({ $cite }).
reduction-limit = Vypočítaná suma { $before } presahuje hornú hranicu plnenia { $after }; zvyšok vo výške { $amount } neuhrádzame ({ $cite }).
reduction-limit-after-deductible = Spoluúčasť odpočítavame pred uplatnením hornej hranice plnenia. Suma { $before }, ktorá po jej odpočítaní zostáva, presahuje hornú hranicu { $after }; zvyšok vo výške { $amount } neuhrádzame ({ $cite }).
limit-item = Za položku „{ $name }“ môžeme vyplatiť najviac poistnú sumu { $amount } ({ $cite }).
limit-item-left = Z poistnej sumy položky „{ $name }“ zostáva po skorších plneniach v tomto poistnom období { $amount } ({ $cite }).
limit-section = Poistná zmluva stanovuje pre všetky položky poistenia prerušenia prevádzky spoločný limit plnenia { $amount } ({ $cite }).
limit-section-left = Zo spoločného limitu pre všetky položky poistenia prerušenia prevádzky zostáva po skorších plneniach { $amount } ({ $cite }).
reduction-breach = Keďže porušenie Vašich povinností malo vplyv na vznik alebo rozsah škody, znížili sme poistné plnenie o { $percent }, teda o { $amount } ({ $cite }).
reduction-advance = Odpočítali sme preddavok { $amount }, ktorý sme Vám vyplatili { $date } ({ $cite }).
reduction-advance-raised = Odpočítali sme { $amount }. Ide o preddavok { $paid }, ktorý sme Vám vyplatili { $date }, zvýšený o { $percent } podľa rastu maloobchodných cien od jeho výplaty ({ $cite }).
reduction-premium = Započítali sme nezaplatené poistné za aktuálny poistný rok vo výške { $amount } ({ $cite }).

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
