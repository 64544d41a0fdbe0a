### The franchise, in Slovak; model-written.

key-franchise = Integrálna franšíza
    .help = Škoda do jej výšky sa nehradí, vyššia sa hradí celá. Suma, ktorá sa odpočíta vždy, je spoluúčasť.
step-franchise = Integrálna franšíza
step-above_franchise = Časť škody nad franšízu
step-after_franchise = Suma po uplatnení franšízy
reduction-franchise = Podľa Vašej zmluvy uhrádzame škodu len vtedy, ak presahuje { $franchise }. Táto škoda vo výške { $amount } uvedenú hranicu nepresahuje ({ $cite }).
rule-franchise = Ak je v zmluve dojednaná integrálna franšíza, škoda po úpravách do jej výšky sa nehradí a vyššia sa nekráti.
