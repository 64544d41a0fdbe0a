### A franchise: a threshold, not a deductible. Model-written.

key-franchise = Integrální franšíza
    .help = Škoda do této výše se nehradí, vyšší se hradí celá. Částka, která se odečítá vždy, je spoluúčast.
step-franchise = Integrální franšíza
step-above_franchise = Část škody přesahující franšízu
step-after_franchise = Částka po uplatnění franšízy
reduction-franchise = Podle Vaší pojistné smlouvy hradíme škodu jen tehdy, přesahuje-li { $franchise }. Tato škoda činí { $amount }, a uvedenou hranici tedy nepřesahuje ({ $cite }).
rule-franchise = Je-li ve smlouvě sjednána integrální franšíza, škoda po úpravách do její výše se nehradí a vyšší se nekrátí.
