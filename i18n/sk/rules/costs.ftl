### Listed costs.

## Keys

key-costs = Náklady
key-approval = Súhlas poisťovateľa
choice-agreed = vopred odsúhlasené
choice-urgent = naliehavé, bez možnosti opýtať sa
choice-none = nič z uvedeného

## Steps

step-cost = { $text }
step-costs_loss = Uznané náklady

## In the letter

reduction-cost-unapproved = Náklady vo výške { $amount } na položku „{ $text }“ neuhrádzame, pretože boli vynaložené bez nášho súhlasu a neboli také naliehavé, aby ste si ho nemohli vyžiadať ({ $cite }).
reduction-cost-outside = Náklady vo výške { $amount } na položku „{ $text }“ neuhrádzame, pretože boli vynaložené { $date }, teda mimo doby odškodnenia ({ $cite }).
reduction-cost-unapproved-outside = Náklady vo výške { $amount } na položku „{ $text }“ neuhrádzame, pretože boli vynaložené bez nášho súhlasu a neboli také naliehavé, aby ste si ho nemohli vyžiadať. Navyše boli vynaložené { $date }, teda mimo doby odškodnenia ({ $cite }).

## How the rule applies its clause

rule-costs = Škoda je súčet uznaných nákladov.
rule-costs-approval-agreed = Náklad vynaložený so súhlasom poisťovateľa sa uzná.
rule-costs-approval-urgent = Naliehavý náklad sa uzná aj bez súhlasu poisťovateľa.
rule-costs-within_period = Náklad s dátumom mimo doby odškodnenia sa neuzná.
