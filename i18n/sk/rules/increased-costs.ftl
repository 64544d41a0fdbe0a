### Increased costs of working.

## Keys

key-increased_costs = Zvýšené prevádzkové náklady
key-saved = Zachránený obrat alebo nájomné
    .help = O čo by poistený bez tohto nákladu ešte prišiel.

## Steps

step-increased_cost = { $text }: vynaložené náklady
step-saved_turnover = { $text }: zachránený obrat
step-saved_rent = { $text }: zachránené nájomné
step-saved_gross_profit = { $text }: zachránený hrubý zisk
step-increased_cost_allowed = { $text }: uznané náklady
step-averted_loss_paid = { $text }: plnenie vo výške zachráneného hrubého zisku
step-increased_costs = Uznané zvýšené prevádzkové náklady

## In the letter

reduction-increased-cost = Z nákladov na položku „{ $text }“ vo výške { $before } uznávame len { $after }, teda toľko, o koľko znížili škodu; zvyšok vo výške { $amount } neuhrádzame ({ $cite }).

## How the rule applies its clause

rule-increased-costs = Každý zvýšený prevádzkový náklad sa pripočíta najviac do výšky škody, ktorej zabránil.
