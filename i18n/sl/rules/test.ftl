### The tests of cover.

## Keys

key-damage_covered = Materialna škoda je krita
key-reported = Dan prijave
    .help = Od njega tečejo roki zavarovalnice.
key-start = Začetek zavarovanja
key-end = Potek zavarovanja
key-first_premium_paid = Dan plačila prve premije
key-declined = Razlogi za zavrnitev
key-items = Samo te postavke
    .help = Njihove zaporedne številke, šteto od 1, na primer 1, 3. Če je prazno, se zavrnejo vse postavke, na katere se nanaša določba.

## In the letter

reason-before-start = Škoda je nastala { $loss }, zavarovanje pa se je začelo šele { $start } ({ $cite }).
reason-before-first-day = Škoda je nastala { $loss }, kritje pa se je začelo šele { $start }, to je dan po dogovorjenem začetku zavarovanja ({ $cite }).
reason-before-premium = Škoda je nastala { $loss }, kritje pa se je začelo šele { $start }, to je dan po plačilu prve premije ({ $cite }).
reason-after-end = Škoda je nastala { $loss }, zavarovanje pa je prenehalo že { $end } ({ $cite }).
reason-damage-not-covered = Obratovalni zastoj je krit le, če je krita tudi materialna škoda, ki ga je povzročila, ta pa v vašem primeru ni krita ({ $cite }).
reason-cover-used-up = Prejšnji zastoji v tem zavarovalnem letu so trajali { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }, s čimer je bila doba kritja v celoti izkoriščena, zato je zavarovanje prenehalo ({ $cite }).
reason-too-short = { $counted ->
        [from-next-day] Šteto od dneva, ki je sledil njegovemu začetku, je zastoj trajal
       *[calendar] Zastoj je trajal
    } { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    }, zavarovanje pa ne krije zastoja, ki traja { $minimum ->
        [one] { $minimum } dan
        [two] { $minimum } dneva
       *[other] { $minimum } dni
    } ali manj ({ $cite }).
reason-finding = Pri obravnavi smo ugotovili razlog, zaradi katerega vam zavarovalnina { $count ->
        [0] ne pripada
        [one] za postavko { $items } ne pripada
        [two] za postavki { $items } ne pripada
       *[other] za postavke { $items } ne pripada
    }: »{ $text }« ({ $cite }).

## How the rule applies its clause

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

## For the handler

warning-late-notice = Prijava je bila prepozna: škoda je bila prijavljena { $reported }, rok pa se je iztekel { $deadline }. Odšteto ni bilo nič. Le če se je škoda zaradi zamude povečala, nastavite `breach_percent` in razloge navedite v `breach`.
warning-finding-one-cover = Ta ugotovitev nima ključa `items`, zato je zavrnjena tudi postavka »{ $name }«, čeprav se določba nanaša na drugo kritje. Naštejte postavke, za katere ugotovitev velja.
    .name = Ugotovitev o enem kritju zavrača tudi druga
warning-damage-without-ground = Zaradi `damage_covered` je zavrnjena tudi postavka »{ $name }«, dopis pa ne pove, zakaj ta stvarna škoda ni krita. V `declined` dodajte ugotovitev z njeno določbo.
    .name = Stvarna škoda zavrnjena brez razloga
warning-declined-item-paid = Postavka »{ $name }« je zavrnjena, škoda zaradi zastoja ali stroški za odvrnitev ali zmanjšanje škode pa se povrnejo. Preverite, ali izvirajo iz krite škode; sicer te postavke dodajte k ugotovitvi ali stroške odstranite.
    .name = Izplačilo ob zavrnjeni postavki
fault-no-such-item = Postavke št. { $number } ni: število postavk v zahtevku je { $count }.
    .hint = Postavke štejte od 1, po vrstnem redu v zahtevku.
fault-item-not-reached = Določba { $clause } se ne nanaša na kritje postavke št. { $number }, »{ $name }«.
    .hint = Odstranite to postavko iz `items` ali navedite določbo, ki se nanjo nanaša.
fault-reaches-nothing = Določba { $clause } se ne nanaša na nobeno postavko zahtevka.
    .hint = Navedite določbo, po kateri se postavke zavrnejo, ali ugotovitev odstranite.
key-unpaid_premium = Premija, ki ni bila plačana pravočasno
    .help = Le poznejša premija, za katero je bil vročen priporočen opomin.
key-unpaid_premium-due = Dan zapadlosti
key-reminder_served = Dan vročitve opomina
    .help = Ne dan, ko je bil poslan.
key-unpaid_premium-paid = Dan plačila
    .help = Ko so bile plačane tako premija kot zamudne obresti.
reason-lapsed = Premija, ki je zapadla { $due }, ni bila plačana, čeprav je bil naš opomin vročen { $reminder }. Kritje je zato prenehalo { $last }, škoda pa je nastala pozneje, { $loss } ({ $cite }).
reason-lapsed-paid-late = Premija, ki je zapadla { $due }, ni bila plačana pravočasno, čeprav je bil naš opomin vročen { $reminder }, zato je kritje prenehalo { $last }. S plačilom z dne { $paid } se kritje za škodo, nastalo { $loss }, ni obnovilo ({ $cite }).
rule-test-lapse = Kritje preneha { $days ->
        [one] { $days } dan
        [two] { $days } dneva
       *[other] { $days } dni
    } po zapadlosti neplačane premije ali po vročitvi opomina, kar je pozneje; zahtevek za poznejšo škodo se zavrne.
rule-test-lapse-reinstated = Če je premija plačana v { $months ->
        [one] { $months } mesecu
       *[other] { $months } mesecih
    } od zapadlosti, kritje znova velja od dneva po plačilu.
warning-reinstated = Kritje je zaradi neplačane premije prenehalo { $last } in se obnovilo po plačilu z dne { $paid }. To mora biti dan, ko so bile plačane tudi zamudne obresti.
warning-lapse-close = Kritje je zaradi neplačane premije prenehalo { $last }, škoda pa je nastala kmalu zatem, { $loss }, zato je zahtevek zavrnjen. Če zadnji dan ni bil delovni dan, se je rok morda podaljšal. Preverite to in dan vročitve opomina.
    .name = Škoda je nastala tik po prenehanju kritja
