### Increased costs of working.

## Keys

key-increased_costs = Zvýšené provozní náklady
key-saved = Zachráněný obrat nebo nájemné
    .help = O kolik více by pojištěný bez tohoto nákladu ztratil.

## Steps

step-increased_cost = { $text }: vynaložené náklady
step-saved_turnover = { $text }: zachráněný obrat
step-saved_rent = { $text }: zachráněné nájemné
step-saved_gross_profit = { $text }: zachráněný hrubý zisk
step-increased_cost_allowed = { $text }: uznané náklady
step-averted_loss_paid = { $text }: plnění ve výši zachráněného hrubého zisku
step-increased_costs = Uznané zvýšené provozní náklady

## In the letter

reduction-increased-cost = Z nákladů na položku „{ $text }“ ve výši { $before } uznáváme jen { $after }, což odpovídá škodě, kterou tyto náklady odvrátily; rozdíl { $amount } nehradíme ({ $cite }).

## How the rule applies its clause

rule-increased-costs = Každý zvýšený provozní náklad se přičte nejvýše do výše škody, které zabránil.
