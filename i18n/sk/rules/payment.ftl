### From the indemnity to what is payable.

## Keys

key-settled = Dátum listu
    .help = Deň skončenia vyšetrovania.
key-rescue_costs = Náklady na zmiernenie škody
    .help = Tie, ktoré poisťovateľ hradí v plnej výške.
key-breach_percent = Zníženie za porušenie povinností
key-premium_due = Nezaplatené poistné
key-advance = Preddavky
key-price_growth_percent = Rast cien od výplaty
    .help = Rast maloobchodných cien v percentách od toho dňa do dátumu listu.

## Steps

step-settled = Deň ukončenia prešetrovania
step-payment_due = Posledný deň lehoty na výplatu
step-breach_percent = Miera zníženia za porušenie povinností
step-breach = Zníženie za porušenie povinností
step-after_breach = Suma po znížení za porušenie povinností
step-all_losses = Škoda za všetky položky
step-all_net = Škoda po úpravách
step-all_items = Suma pred uplatnením spoluúčastí a limitov
step-indemnity = Poistné plnenie
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Náklady na odvrátenie alebo zmiernenie škody
step-advance = Preddavok vyplatený { $date }
step-price_growth = Rast maloobchodných cien od { $date }
step-advance_raised = Preddavok zvýšený o rast cien
step-premium_due = Nezaplatené poistné
step-before_set_off = Suma pred započítaním
step-premium_set_off = Započítané poistné
step-payable = Suma na výplatu
step-overpaid = Zostatok (preplatok)

## In the letter

reduction-breach = Keďže porušenie Vašich povinností malo vplyv na vznik alebo rozsah škody, znížili sme poistné plnenie o { $percent }, teda o { $amount } ({ $cite }).
reduction-advance = Odpočítali sme preddavok { $amount }, ktorý sme Vám vyplatili { $date } ({ $cite }).
reduction-advance-raised = Odpočítali sme { $amount }. Ide o preddavok { $paid }, ktorý sme Vám vyplatili { $date }, zvýšený o { $percent } podľa rastu maloobchodných cien od jeho výplaty ({ $cite }).
reduction-premium = Započítali sme nezaplatené poistné za aktuálny poistný rok vo výške { $amount } ({ $cite }).
declined-advance = Dňa { $date } sme Vám vyplatili preddavok { $amount } ({ $cite }).
declined-advance-open = O tom, čo sme Vám vyplatili vopred, týmto listom nerozhodujeme; napíšeme Vám v tejto veci osobitne.

## How the rule applies its clause

rule-payment = Poistné plnenie je súčet za všetky položky po uplatnení spoluúčastí a limitov.
rule-payment-breach = Za porušenie povinností sa po uplatnení spoluúčasti a limitov odpočíta percento, ktoré zadá likvidátor{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Uznané náklady na odvrátenie alebo zmiernenie škody sa pripočítajú v plnej výške, bez podpoistenia, spoluúčasti a limitov{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Vyplatené preddavky sa odpočítajú od sumy na výplatu{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Každý preddavok sa odpočíta zvýšený o rast maloobchodných cien od jeho výplaty; pri poklese cien sa neznižuje{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Nezaplatené poistné sa započíta najviac do výšky sumy na výplatu.
rule-payment-due = Posledný deň lehoty na výplatu nastáva { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } po ukončení prešetrovania{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = List sa na toto ustanovenie odvoláva v poučení o námietkach.

## For the handler

warning-declined-advance = Nárok je zamietnutý, no bol vyplatený preddavok { $amount }. List nežiada jeho vrátenie; rozhodnite o ňom osobitne.
warning-declined-rescue = Nárok je zamietnutý, preto sa tu zachraňovacie náklady { $amount } nehradia; rozhodnite o nich osobitne.
warning-no-price-growth = Pri preddavku vyplatenom { $date } chýba `price_growth_percent`, preto sa odpočítal vo vyplatenej výške.
