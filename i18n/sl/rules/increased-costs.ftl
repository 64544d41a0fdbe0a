### Increased costs of working.

## Keys

key-increased_costs = Povečani stroški poslovanja
key-saved = Ohranjeni promet ali najemnina
    .help = Kar bi bilo brez tega stroška dodatno izgubljeno.

## Steps

step-increased_cost = { $text }: nastali strošek
step-saved_turnover = { $text }: ohranjeni promet
step-saved_rent = { $text }: ohranjena najemnina
step-saved_gross_profit = { $text }: ohranjeni kosmati dobiček
step-increased_cost_allowed = { $text }: priznani strošek
step-averted_loss_paid = { $text }: povračilo v višini ohranjenega kosmatega dobička
step-increased_costs = Priznani povečani stroški poslovanja

## In the letter

reduction-increased-cost = Od stroška »{ $text }« v znesku { $before } priznavamo le { $after }, kolikor znaša z njim preprečena škoda; razlike v znesku { $amount } ne povrnemo ({ $cite }).

## How the rule applies its clause

rule-increased-costs = Vsak povečani strošek poslovanja se prišteje največ do višine škode, ki jo je preprečil.
