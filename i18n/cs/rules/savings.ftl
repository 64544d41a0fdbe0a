### Savings and other benefits.

## Keys

key-savings = Úspory a jiné výhody
    .help = Stálé náklady, které odpadly, a podobně. Nikoli variabilní náklady; ty výpočet už nezahrnuje.

## Steps

step-savings = Úspory a jiné ekonomické výhody

## In the letter

reduction-savings = Odečetli jsme { $amount } za úspory a jiné ekonomické výhody, které Vám přerušení provozu přineslo ({ $cite }).

## How the rule applies its clause

rule-savings = Úspory a jiné ekonomické výhody z přerušení provozu se od škody odečtou.
