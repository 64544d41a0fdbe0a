### From the indemnity to what is payable.

## Keys

key-settled = Datum dopisu
    .help = Den skončení šetření.
key-rescue_costs = Zachraňovací náklady
    .help = Ty, které pojistitel hradí v plné výši.
key-breach_percent = Snížení za porušení povinností
key-premium_due = Nezaplacené pojistné
key-advance = Zálohy
key-price_growth_percent = Růst cen od výplaty
    .help = Maloobchodní ceny, ode dne výplaty do data dopisu, v procentech.

## Steps

step-settled = Den ukončení šetření
step-payment_due = Poslední den lhůty k výplatě
step-breach_percent = Míra snížení pro porušení povinností
step-breach = Snížení pro porušení povinností
step-after_breach = Částka po snížení pro porušení povinností
step-all_losses = Škoda za všechny položky
step-all_net = Škoda po úpravách
step-all_items = Částka před uplatněním spoluúčastí a limitů
step-indemnity = Pojistné plnění
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Náklady na odvrácení nebo zmírnění škody
step-advance = Záloha vyplacená { $date }
step-price_growth = Růst maloobchodních cen od { $date }
step-advance_raised = Záloha zvýšená o růst cen
step-premium_due = Dlužné pojistné
step-before_set_off = Částka před započtením
step-premium_set_off = Započtené pojistné
step-payable = Částka k výplatě
step-overpaid = Zůstatek (přeplatek)

## In the letter

reduction-breach = Protože porušení Vašich povinností mělo vliv na vznik nebo rozsah škody, snížili jsme pojistné plnění o { $percent }, tedy o { $amount } ({ $cite }).
reduction-advance = Odečetli jsme zálohu ve výši { $amount }, kterou jsme Vám vyplatili { $date } ({ $cite }).
reduction-advance-raised = Odečetli jsme { $amount }. Jde o zálohu ve výši { $paid }, kterou jsme Vám vyplatili { $date }, zvýšenou o { $percent } podle růstu maloobchodních cen od její výplaty ({ $cite }).
reduction-premium = Započetli jsme dlužné pojistné za běžný pojistný rok ve výši { $amount } ({ $cite }).
declined-advance = Dne { $date } jsme Vám vyplatili zálohu ve výši { $amount } ({ $cite }).
declined-advance-open = O tom, co jsme Vám vyplatili zálohově, tímto dopisem nerozhodujeme; napíšeme Vám v této věci zvlášť.

## How the rule applies its clause

rule-payment = Pojistné plnění je součet za všechny položky po uplatnění spoluúčastí a limitů.
rule-payment-breach = Za porušení povinností se po uplatnění spoluúčasti a limitů odečte procento, které zadá likvidátor{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Uznané náklady na odvrácení nebo zmírnění škody se přičtou v plné výši, bez podpojištění, spoluúčasti a limitů{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Vyplacené zálohy se odečtou od částky k výplatě{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Každá záloha se odečte zvýšená o růst maloobchodních cen od její výplaty; při poklesu cen se nesnižuje{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Dlužné pojistné se započte nejvýše do výše částky k výplatě.
rule-payment-due = Poslední den lhůty k výplatě nastává { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } po ukončení šetření{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = Dopis se na toto ustanovení odvolává v poučení o námitkách.

## For the handler

warning-declined-advance = Plnění je zamítnuto, byla však vyplacena záloha { $amount }. Dopis její vrácení nepožaduje; rozhodněte o ní zvlášť.
warning-declined-rescue = Plnění je zamítnuto, proto se zde nehradí ani zachraňovací náklady { $amount }; rozhodněte o nich zvlášť.
warning-no-price-growth = U zálohy ze dne { $date } chybí `price_growth_percent`, byla proto odečtena ve vyplacené výši.
