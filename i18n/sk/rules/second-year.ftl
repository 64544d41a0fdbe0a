### A stoppage that runs into the next insurance year.

## Keys

key-last_month_liability = Hranica za posledný mesiac roka
    .help = Len ak ju určuje zmluva. Obmedzuje potom plnenie za každý mesiac ďalšieho poistného roka.

## Steps

step-last_month_liability = Mesačné maximum v ďalšom poistnom roku
step-all_shortfalls = Pokles obratu za všetky tieto obdobia
step-second_year_loss = Škoda, { $period }
step-second_year_amount = Podiel na doterajšej sume, { $period }
step-second_year_excess = Nad mesačné maximum, { $period }
step-after_second_year = Suma po uplatnení mesačného maxima

## In the letter

reduction-second-year = Od { $from } zasahovalo prerušenie prevádzky do ďalšieho poistného roka, v ktorom uhrádzame najviac { $cap } mesačne; plnenie sa tým znižuje o { $amount } ({ $cite }).

## How the rule applies its clause

rule-second-year = Za každý mesiac ďalšieho poistného roka sa plní najviac do maxima za posledný mesiac predošlého roka; ak nie je zadané, je ním dvanástina poistnej sumy.
rule-second-year-only_if_stated = Ak je zadaná hranica za posledný mesiac roka, za každý mesiac ďalšieho poistného roka sa plní najviac do jej výšky.
warning-second-year-by-days = Mesačné maximum v ďalšom poistnom roku znižuje sumu { $before } na { $after }, pričom škoda je medzi mesiace rozdelená podľa počtu dní. Pri sezónnej prevádzke je to nesprávne: namiesto súčtov zadajte v `turnover` evidenciu obratu.
    .name = Mesiace ďalšieho roka sú odhadnuté podľa dní
