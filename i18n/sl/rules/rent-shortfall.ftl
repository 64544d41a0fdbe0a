### The loss of rent.

## Keys

key-standard_rent = Najemnina brez zastoja
    .help = Do konca dobe kritja, brez stroškov, ki so odpadli.
key-actual_rent = Prejeta najemnina

## Steps

step-standard_rent = Najemnina, če zastoja ne bi bilo
step-actual_rent = Prejeta najemnina
step-rent_loss = Izpad najemnine

## In the letter

method-no-rent-lost = Prejeta najemnina v višini { $actual } ni bila nižja od pričakovane najemnine v višini { $standard }, zato izpada najemnine ni bilo ({ $cite }).

## How the rule applies its clause

rule-rent-shortfall = Škoda je razlika med najemnino, če zastoja ne bi bilo, in prejeto najemnino.
rule-rent-shortfall-rent = Pričakovana in prejeta najemnina se vneseta tako, kot najemnino opredeljuje ta določba.
