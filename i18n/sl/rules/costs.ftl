### Listed costs.

## Keys

key-costs = Stroški
key-approval = Soglasje zavarovalnice
choice-agreed = vnaprej odobreno
choice-urgent = nujno, brez možnosti vprašanja
choice-none = nič od navedenega

## Steps

step-cost = { $text }
step-costs_loss = Priznani stroški

## In the letter

reduction-cost-unapproved = Stroška »{ $text }« v znesku { $amount } ne priznavamo, ker ni bil dogovorjen z nami in tudi ni bil tako nujen, da nas ne bi mogli prej vprašati ({ $cite }).
reduction-cost-outside = Stroška »{ $text }« v znesku { $amount } ne priznavamo, ker je nastal { $date }, torej zunaj dobe kritja ({ $cite }).
reduction-cost-unapproved-outside = Stroška »{ $text }« v znesku { $amount } ne priznavamo, ker ni bil dogovorjen z nami in tudi ni bil tako nujen, da nas ne bi mogli prej vprašati; poleg tega je nastal { $date }, torej zunaj dobe kritja ({ $cite }).

## How the rule applies its clause

rule-costs = Škoda je vsota priznanih stroškov.
rule-costs-approval-agreed = Strošek, s katerim je zavarovalnica soglašala, se prizna.
rule-costs-approval-urgent = Nujen strošek se prizna tudi brez soglasja zavarovalnice.
rule-costs-within_period = Strošek z datumom zunaj dobe kritja se ne prizna.
