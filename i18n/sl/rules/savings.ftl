### Savings and other benefits.

## Keys

key-savings = Prihranki in druge koristi
    .help = Stalni stroški, ki so odpadli, in podobno. Brez spremenljivih stroškov, ki jih izračun že izloči.

## Steps

step-savings = Prihranki in druge koristi

## In the letter

reduction-savings = Odšteli smo { $amount } za prihranke in druge koristi, ki ste jih imeli zaradi zastoja ({ $cite }).

## How the rule applies its clause

rule-savings = Prihranki in druge koristi zaradi zastoja se odštejejo od škode.
