### The tests of cover.

## Keys

key-damage_covered = Věcná škoda je kryta
key-reported = Den oznámení
key-start = Počátek pojištění
key-end = Konec pojištění
key-first_premium_paid = Den zaplacení prvního pojistného
key-declined = Důvody zamítnutí

## In the letter

reason-before-start = Škoda vznikla { $loss }, pojištění však začalo až { $start } ({ $cite }).
reason-before-premium = Škoda vznikla { $loss }, pojistná ochrana však začala až { $start }, tedy den po sjednaném počátku pojištění, případně den po zaplacení prvního pojistného, bylo-li zaplaceno později ({ $cite }).
reason-after-end = Škoda vznikla { $loss }, pojištění však skončilo již { $end } ({ $cite }).
reason-damage-not-covered = Na přerušení provozu se pojištění vztahuje jen tehdy, je-li pojištěním kryta i věcná škoda, která přerušení způsobila. V tomto případě kryta není ({ $cite }).
reason-cover-used-up = Dřívější přerušení provozu v tomto pojistném roce trvala { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } a sjednanou dobu ručení zcela vyčerpala ({ $cite }).
reason-too-short = Přerušení provozu trvalo { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }. Na přerušení, které nepřesáhne { $minimum ->
        [one] { $minimum } den
        [few] { $minimum } dny
       *[other] { $minimum } dnů
    }, se pojištění nevztahuje ({ $cite }).
reason-finding = Při šetření jsme zjistili důvod, pro který pojistné plnění nenáleží: { $text } ({ $cite }).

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

warning-late-notice = Škoda byla oznámena opožděně, až { $reported }; lhůta skončila { $deadline }. Plnění nebylo sníženo; pokud prodlení škodu zvětšilo, zadejte `breach_percent`.
