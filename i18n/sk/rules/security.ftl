### Security against theft.

## Keys

key-theft = Zabezpečenie proti odcudzeniu
    .help = Len pri krádeži vlámaním alebo lúpeži.
key-stolen_value = Hodnota odcudzených vecí
key-security_limit = Limit pre použité zabezpečenie

## Steps

step-stolen_value = Hodnota odcudzeného majetku
step-security_limit = Limit pre použitý spôsob zabezpečenia
step-after_security = Suma po zohľadnení spôsobu zabezpečenia

## In the letter

reduction-security = Použitý spôsob zabezpečenia bol dojednaný pre majetok v hodnote do { $limit }, odcudzený však bol majetok v hodnote { $stolen }. Plnenie sme znížili v pomere týchto dvoch súm, teda o { $amount } ({ $cite }).

## How the rule applies its clause

rule-security = Ak hodnota odcudzeného majetku prevyšuje limit pre použité zabezpečenie, plnenie sa zníži v pomere limitu k tejto hodnote, okrem poistenia odcudzenia na prvé riziko.

## For the handler

fault-theft-peril = Údaje o odcudzení nepatria k riziku `{ $peril }`.
    .hint = Ak škoda vznikla odcudzením, nastavte `peril` na jednu z hodnôt: { $perils }. Inak tieto údaje odstráňte.
