### The time deductible.

## Keys

key-waiting_days = Časová spoluúčast (dny)

## Steps

waiting-length = { $counted ->
        [working] { $agreed ->
            [one] { $agreed } pracovní den
            [few] { $agreed } pracovní dny
           *[other] { $agreed } pracovních dnů
        }, tj. { $days ->
            [one] { $days } kalendářní den
            [few] { $days } kalendářní dny
           *[other] { $days } kalendářních dnů
        }
        [from-next-day] den vzniku škody a { $agreed ->
            [one] { $agreed } den
            [few] { $agreed } dny
           *[other] { $agreed } dnů
        }
       *[calendar] { $days ->
            [one] { $days } den
            [few] { $days } dny
           *[other] { $days } dnů
        }
    }
step-time_deductible = Časová spoluúčast ({ waiting-length })
step-time_deductible_whole = Časová spoluúčast ({ waiting-length }) pokrývající celé období
step-time_deductible_held = Časová spoluúčast do výše škody

## In the letter

reduction-waiting = Sjednaná časová spoluúčast činí { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    }; škodu ve výši { $amount }, která na tuto dobu připadá, nesete sami ({ $cite }).

## How the rule applies its clause

rule-waiting-days = Je-li sjednána časová spoluúčast, odečte se škoda za příslušné první dny doby ručení{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = Odečte se škoda za první dny doby ručení. Jejich počet je { $days }, neurčuje-li pojistná smlouva jiný.
key-waiting_unit = Dny časové spoluúčasti
    .help = Pracovní dny jsou pondělí až pátek kromě svátků.
choice-calendar = kalendářní dny
choice-working = pracovní dny
reduction-waiting-working = Sjednaná časová spoluúčast činí { $days ->
        [one] { $days } pracovní den
        [few] { $days } pracovní dny
       *[other] { $days } pracovních dnů
    } a skončila { $to }; škodu ve výši { $amount }, která na tuto dobu připadá, nesete sami ({ $cite }).
reduction-waiting-from-next-day = Sjednaná časová spoluúčast se počítá ode dne po vzniku škody a skončila { $to }; škodu od jejího vzniku do tohoto dne ve výši { $amount } nesete sami ({ $cite }).
warning-no-waiting-days = Časová spoluúčast se má počítat v pracovních dnech, chybí však jejich počet, takže se nic neodečítá. Doplňte `waiting_days`.
    .name = Chybí počet pracovních dnů
