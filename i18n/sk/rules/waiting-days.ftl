### The time deductible.

## Keys

key-waiting_days = Časová spoluúčasť (dni)

## Steps

waiting-length = { $counted ->
        [working] { $agreed ->
            [one] { $agreed } pracovný deň
            [few] { $agreed } pracovné dni
           *[other] { $agreed } pracovných dní
        }, teda { $days ->
            [one] { $days } kalendárny deň
            [few] { $days } kalendárne dni
           *[other] { $days } kalendárnych dní
        }
        [from-next-day] deň vzniku škody a { $agreed ->
            [one] { $agreed } deň
            [few] { $agreed } dni
           *[other] { $agreed } dní
        }
       *[calendar] { $days ->
            [one] { $days } deň
            [few] { $days } dni
           *[other] { $days } dní
        }
    }
step-time_deductible = Časová spoluúčasť ({ waiting-length })
step-time_deductible_whole = Časová spoluúčasť ({ waiting-length }) pokrýva celé obdobie
step-time_deductible_held = Časová spoluúčasť do výšky škody

## In the letter

reduction-waiting = Dojednaná časová spoluúčasť je { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    }; škodu za tento čas vo výške { $amount } znášate sami ({ $cite }).

## How the rule applies its clause

rule-waiting-days = Ak je dojednaná časová spoluúčasť, odpočíta sa škoda za príslušné prvé dni doby odškodnenia{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-waiting-days-days = Odpočíta sa škoda za prvé dni doby odškodnenia. Ich počet je { $days }, ak poistná zmluva neurčuje iný.
key-waiting_unit = Počítané dni
    .help = Pracovné dni sú pondelok až piatok okrem dní pracovného pokoja.
choice-calendar = kalendárne dni
choice-working = pracovné dni
reduction-waiting-working = Dojednaná časová spoluúčasť je { $days ->
        [one] { $days } pracovný deň
        [few] { $days } pracovné dni
       *[other] { $days } pracovných dní
    } a uplynula { $to }; škodu za tento čas vo výške { $amount } znášate sami ({ $cite }).
reduction-waiting-from-next-day = Dojednaná časová spoluúčasť sa počíta odo dňa po vzniku škody a uplynula { $to }; škodu od jej vzniku do tohto dňa vo výške { $amount } znášate sami ({ $cite }).
warning-no-waiting-days = Časová spoluúčasť sa má počítať v pracovných dňoch, no ich počet chýba, preto sa nič neodpočítalo. Doplňte `waiting_days`.
    .name = Chýba počet pracovných dní
