### The tests of cover.

## Keys

key-damage_covered = Věcná škoda je kryta
key-reported = Den oznámení
    .help = Běží od něj lhůty pojišťovny.
key-start = Počátek pojištění
key-end = Konec pojištění
key-first_premium_paid = Den zaplacení prvního pojistného
key-declined = Důvody zamítnutí
key-items = Jen tyto položky
    .help = Jejich pořadová čísla od 1, například 1, 3. Není-li vyplněno, zamítnou se všechny položky, na které ustanovení dopadá.

## In the letter

reason-before-start = Škoda vznikla { $loss }, pojištění však začalo až { $start } ({ $cite }).
reason-before-first-day = Škoda vznikla { $loss }, pojistná ochrana však začala až { $start }, tedy den po sjednaném počátku pojištění ({ $cite }).
reason-before-premium = Škoda vznikla { $loss }, pojistná ochrana však začala až { $start }, tedy den po zaplacení prvního pojistného ({ $cite }).
reason-after-end = Škoda vznikla { $loss }, pojištění však skončilo již { $end } ({ $cite }).
reason-damage-not-covered = Na přerušení provozu se pojištění vztahuje jen tehdy, je-li pojištěním kryta i věcná škoda, která přerušení způsobila. V tomto případě kryta není ({ $cite }).
reason-cover-used-up = Dřívější přerušení provozu v tomto pojistném roce trvala { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } a dobu ručení zcela vyčerpala, takže pojištění již zaniklo ({ $cite }).
reason-too-short = { $counted ->
        [from-next-day] Počítáno ode dne následujícího po jeho začátku, trvalo přerušení provozu
       *[calendar] Přerušení provozu trvalo
    } { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }. Na přerušení, které nepřesáhne { $minimum ->
        [one] { $minimum } den
        [few] { $minimum } dny
       *[other] { $minimum } dnů
    }, se pojištění nevztahuje ({ $cite }).
reason-finding = Při šetření jsme zjistili důvod, pro který { $count ->
        [0] pojistné plnění nenáleží
        [one] nenáleží pojistné plnění za položku { $items }
        [few] nenáleží pojistné plnění za položky { $items }
       *[other] nenáleží pojistné plnění za položky { $items }
    }: „{ $text }“ ({ $cite }).

## How the rule applies its clause

rule-test-policy_period = Nárok se zamítne, vznikla-li škoda mimo pojistnou dobu{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-starts_after_premium = Krytí začíná den po počátku pojištění nebo po zaplacení prvního pojistného, podle toho, co nastane později, a nárok z dřívější škody se zamítne{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-test-policy_period-renews = Nárok ze škody po posledním dni pojištění se zamítne; pojištění bez uvedeného konce trvá dál.
rule-test-damage_covered = Nárok z přerušení provozu se zamítne, není-li kryta věcná škoda, která přerušení způsobila.
rule-test-cover_used_up = Nárok se zamítne, vyčerpala-li dřívější přerušení celou dobu ručení.
rule-test-minimum_stoppage = Přerušení, které trvá nejvýše { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }, není kryto; delší se počítá od prvního dne.
rule-test-notice = Byla-li škoda oznámena více než { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } po vzniku, likvidátor dostane upozornění; částky se nemění.

## For the handler

warning-late-notice = Škoda byla oznámena opožděně, až { $reported }; lhůta skončila { $deadline }. Plnění nebylo sníženo. Jen pokud prodlení škodu zvětšilo, zadejte `breach_percent` a v `breach` uveďte důvody.
warning-finding-one-cover = U tohoto zjištění chybí `items`, takže se zamítá i položka „{ $name }“, ačkoli se jeho ustanovení týká jiného druhu pojištění. Uveďte položky, pro které má platit.
    .name = Zjištění k jednomu pojištění zamítá i ostatní
warning-damage-without-ground = Kvůli `damage_covered` se zamítá i položka „{ $name }“, dopis však neuvádí, proč tato věcná škoda není kryta. Přidejte do `declined` zjištění s jeho ustanovením.
    .name = Věcná škoda zamítnuta bez důvodu
warning-declined-item-paid = Položka „{ $name }“ je zamítnuta, přesto se hradí přerušení provozu nebo zachraňovací náklady. Ověřte, že jsou následkem kryté škody; jinak tyto položky přidejte ke zjištění, nebo náklady odstraňte.
    .name = Plnění vedle zamítnuté položky
fault-no-such-item = Položka č. { $number } neexistuje: počet položek události je { $count }.
    .hint = Položky počítejte od 1 v pořadí, v jakém jsou u události uvedeny.
fault-item-not-reached = Ustanovení { $clause } se netýká druhu pojištění položky č. { $number } („{ $name }“).
    .hint = Odeberte tuto položku z `items`, nebo uveďte ustanovení, které se jí týká.
fault-reaches-nothing = Ustanovení { $clause } se netýká žádné z položek události.
    .hint = Uveďte ustanovení, podle kterého se zamítají, nebo zjištění odstraňte.

## An unpaid premium

key-unpaid_premium = Pojistné nezaplacené včas
    .help = Jen následné pojistné, k němuž byla doručena doporučená upomínka.
key-unpaid_premium-due = Den splatnosti
key-reminder_served = Den doručení upomínky
    .help = Nikoli den jejího odeslání.
key-unpaid_premium-paid = Den zaplacení
    .help = Den, kdy bylo zaplaceno pojistné i úroky z něj.
reason-lapsed = Pojistné splatné { $due } nebylo zaplaceno, přestože Vám byla { $reminder } doručena naše upomínka. Pojistná ochrana proto skončila { $last }, tedy před škodou, která vznikla { $loss } ({ $cite }).
reason-lapsed-paid-late = Pojistné splatné { $due } nebylo zaplaceno včas, přestože Vám byla { $reminder } doručena naše upomínka, a pojistná ochrana proto skončila { $last }. Platba ze dne { $paid } ji pro škodu vzniklou { $loss } neobnovila ({ $cite }).
rule-test-lapse = Krytí končí { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } po splatnosti nezaplaceného pojistného nebo po doručení upomínky, podle toho, co nastane později; nárok z pozdější škody se zamítne.
rule-test-lapse-reinstated = Je-li pojistné zaplaceno do { $months ->
        [one] { $months } měsíce
        [few] { $months } měsíců
       *[other] { $months } měsíců
    } ode dne splatnosti, krytí se obnoví následujícím dnem po zaplacení.
warning-reinstated = Krytí skončilo { $last } pro nezaplacení pojistného a obnovilo se po platbě ze dne { $paid }. K tomuto dni musely být zaplaceny i úroky.
warning-lapse-close = Krytí skončilo { $last } pro nezaplacení pojistného a škoda vznikla krátce nato, { $loss }, proto je plnění zamítnuto. Nebyl-li poslední den lhůty pracovním dnem, mohla lhůta běžet dál. Ověřte to a zkontrolujte den doručení upomínky.
    .name = Škoda vznikla krátce po skončení krytí
