### A stoppage that runs into the next insurance year.

## Keys

key-last_month_liability = Hranice za poslední měsíc roku
    .help = Jen stanoví-li ji smlouva. Omezuje pak plnění za každý měsíc dalšího pojistného roku.

## Steps

step-last_month_liability = Měsíční maximum v dalším pojistném roce
step-all_shortfalls = Pokles obratu za všechna tato období
step-second_year_loss = Škoda, { $period }
step-second_year_amount = Část dosud vypočtené částky, { $period }
step-second_year_excess = Nad měsíční maximum, { $period }
step-after_second_year = Částka po uplatnění měsíčního maxima

## In the letter

reduction-second-year = Od { $from } zasahovalo přerušení provozu do dalšího pojistného roku, v němž hradíme nejvýše { $cap } měsíčně; částka se tím snižuje o { $amount } ({ $cite }).

## How the rule applies its clause

rule-second-year = Za každý měsíc dalšího pojistného roku se plní nejvýše do maxima za poslední měsíc předchozího roku; není-li zadáno, je jím dvanáctina pojistné částky.
rule-second-year-only_if_stated = Je-li zadána hranice plnění za poslední měsíc roku, plní se za každý měsíc dalšího pojistného roku nejvýše do této hranice.
warning-second-year-by-days = Měsíční maximum v dalším pojistném roce snižuje částku z { $before } na { $after }, přičemž škoda je mezi měsíce rozdělena podle počtu dnů. U sezonního provozu je to nesprávné: místo součtů zadejte evidenci obratu v `turnover`.
    .name = Měsíce dalšího roku jsou odhadnuty podle počtu dnů
