### The tests of cover.

## Keys

key-damage_covered = Škoda na majetku je krytá
key-reported = Deň oznámenia
    .help = Plynú od neho lehoty poisťovne.
key-start = Začiatok poistenia
key-end = Koniec poistenia
key-first_premium_paid = Deň zaplatenia prvého poistného
key-declined = Dôvody zamietnutia
key-items = Len tieto položky
    .help = Ich poradové čísla od 1, napríklad 1, 3. Ak ich nevyplníte, zamietnu sa všetky položky, ktorých sa ustanovenie týka.

## In the letter

reason-before-start = Škoda vznikla { $loss }, poistenie sa však začalo až { $start } ({ $cite }).
reason-before-first-day = Škoda vznikla { $loss }, poistné krytie sa však začalo až { $start }, teda v deň po dojednanom začiatku poistenia ({ $cite }).
reason-before-premium = Škoda vznikla { $loss }, poistné krytie sa však začalo až { $start }, teda v deň po zaplatení prvého poistného ({ $cite }).
reason-after-end = Škoda vznikla { $loss }, poistenie sa však skončilo už { $end } ({ $cite }).
reason-damage-not-covered = Poistenie kryje prerušenie prevádzky len vtedy, ak je krytá aj škoda na majetku, ktorá ho spôsobila. Táto škoda na majetku krytá nie je ({ $cite }).
reason-cover-used-up = Skoršie prerušenia prevádzky v tomto poistnom roku trvali { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } a vyčerpali celú dobu odškodnenia, čím poistenie zaniklo ({ $cite }).
reason-too-short = { $counted ->
        [from-next-day] Odo dňa nasledujúceho po jeho začiatku trvalo prerušenie prevádzky
       *[calendar] Prerušenie prevádzky trvalo
    } { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }. Na prerušenie, ktoré nie je dlhšie ako { $minimum ->
        [one] { $minimum } deň
        [few] { $minimum } dni
       *[other] { $minimum } dní
    }, sa poistenie nevzťahuje ({ $cite }).
reason-finding = Pri prešetrovaní sme zistili dôvod, pre ktorý { $count ->
        [0] nárok na plnenie nevzniká
        [one] neposkytneme plnenie za položku { $items }
       *[other] neposkytneme plnenie za položky { $items }
    }: „{ $text }“ ({ $cite }).

## How the rule applies its clause

rule-test-policy_period = Nárok sa zamietne, ak škoda vznikla mimo poistnej doby{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-starts_after_premium = Krytie sa začína deň po začiatku poistenia alebo po zaplatení prvého poistného, podľa toho, čo nastane neskôr, a nárok zo skoršej škody sa zamietne{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-renews = Nárok zo škody po poslednom dni poistenia sa zamietne; poistenie bez uvedeného konca trvá ďalej.
rule-test-damage_covered = Nárok z prerušenia prevádzky sa zamietne, ak nie je krytá škoda na majetku, ktorá ho spôsobila.
rule-test-cover_used_up = Nárok sa zamietne, ak skoršie prerušenia vyčerpali celú dobu odškodnenia.
rule-test-minimum_stoppage = Prerušenie, ktoré trvá najviac { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }, nie je kryté; dlhšie sa počíta od prvého dňa.
rule-test-notice = Ak bola škoda oznámená viac ako { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } po vzniku, likvidátor dostane upozornenie; sumy sa nemenia.

## For the handler

warning-late-notice = Škoda bola oznámená oneskorene: až { $reported }, hoci lehota uplynula { $deadline }. Plnenie sa za to neznížilo. Len ak omeškanie škodu zväčšilo, zadajte `breach_percent` a v `breach` uveďte dôvody.
warning-finding-one-cover = Toto zistenie nemá `items`, preto sa zamieta aj položka „{ $name }“, hoci jeho ustanovenie sa týka iného druhu poistenia. Uveďte položky, pre ktoré má platiť.
    .name = Zistenie k jednému druhu poistenia zamieta aj iné
warning-damage-without-ground = Pre `damage_covered` sa zamieta aj položka „{ $name }“, list však neuvádza, prečo táto vecná škoda nie je krytá. Pridajte do `declined` zistenie s jeho ustanovením.
    .name = Vecná škoda zamietnutá bez dôvodu
warning-declined-item-paid = Položka „{ $name }“ je zamietnutá, no hradí sa prerušenie prevádzky alebo zachraňovacie náklady. Overte, či vyplývajú z krytej škody; inak doplňte dané položky do zistenia alebo náklady odstráňte.
    .name = Plnenie popri zamietnutej položke
fault-no-such-item = Položka č. { $number } neexistuje: počet položiek v škodovej udalosti je { $count }.
    .hint = Položky počítajte od 1 v poradí, v akom sú zadané.
fault-item-not-reached = Ustanovenie { $clause } sa netýka druhu poistenia položky č. { $number } („{ $name }“).
    .hint = Odstráňte túto položku z `items` alebo uveďte ustanovenie, ktoré sa jej týka.
fault-reaches-nothing = Ustanovenie { $clause } sa netýka žiadnej položky škodovej udalosti.
    .hint = Uveďte ustanovenie, podľa ktorého sa zamietajú, alebo zistenie odstráňte.

## An unpaid premium

key-unpaid_premium = Poistné nezaplatené včas
    .help = Len následné poistné, ku ktorému bola doručená doporučená upomienka.
key-unpaid_premium-due = Deň splatnosti
key-reminder_served = Deň doručenia upomienky
    .help = Nie deň jej odoslania.
key-unpaid_premium-paid = Deň zaplatenia
    .help = Deň, keď už bolo zaplatené poistné aj úroky z neho.
reason-lapsed = Poistné splatné { $due } nebolo zaplatené, hoci Vám bola { $reminder } doručená naša upomienka. Poistné krytie sa preto skončilo { $last }, teda pred škodou, ktorá vznikla { $loss } ({ $cite }).
reason-lapsed-paid-late = Poistné splatné { $due } nebolo zaplatené včas, hoci Vám bola { $reminder } doručená naša upomienka, preto sa poistné krytie skončilo { $last }. Platbou z { $paid } sa krytie pre škodu, ktorá vznikla { $loss }, neobnovilo ({ $cite }).
rule-test-lapse = Krytie sa končí { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } po splatnosti nezaplateného poistného alebo po doručení upomienky, podľa toho, čo nastane neskôr; nárok z neskoršej škody sa zamietne.
rule-test-lapse-reinstated = Ak sa poistné zaplatí do { $months ->
        [one] { $months } mesiaca
       *[other] { $months } mesiacov
    } odo dňa splatnosti, krytie sa nasledujúcim dňom obnoví.
warning-reinstated = Krytie sa pre nezaplatené poistné skončilo { $last } a obnovilo sa po platbe z { $paid }. V ten deň museli byť zaplatené aj úroky.
warning-lapse-close = Krytie sa pre nezaplatené poistné skončilo { $last } a škoda vznikla tesne potom, { $loss }, preto sa nárok zamieta. Ak posledný deň nebol pracovný, lehota mohla plynúť ďalej. Overte to, ako aj deň doručenia upomienky.
    .name = Škoda vznikla tesne po skončení krytia
