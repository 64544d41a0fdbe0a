### A stoppage that runs into the next insurance year.

## Keys

key-last_month_liability = Obveznost v zadnjem mesecu leta
    .help = Če je prazno, dvanajstina zavarovalne vsote.

## Steps

step-last_month_liability = Mesečna zgornja meja v naslednjem zavarovalnem letu
step-second_year_loss = Škoda, { $period }
step-second_year_amount = Del doslej izračunanega zneska, { $period }
step-second_year_excess = Presežek nad mesečno mejo, { $period }
step-after_second_year = Znesek po upoštevanju mesečne meje

## In the letter

reduction-second-year = Zastoj je od { $from } segal v naslednje zavarovalno leto, v katerem povrnemo največ { $cap } na mesec; zato smo odšteli { $amount } ({ $cite }).

## How the rule applies its clause

rule-second-year = Za vsak mesec naslednjega zavarovalnega leta se izplača največ zgornja obveznost za zadnji mesec prejšnjega leta; če ni vnesena, znaša dvanajstino zavarovalne vsote.
