### A stoppage that runs into the next insurance year.

## Keys

key-last_month_liability = Obveznost v zadnjem mesecu leta
    .help = Le če jo določa polica. Z njo je tedaj omejen vsak mesec naslednjega zavarovalnega leta.

## Steps

step-last_month_liability = Mesečna zgornja meja v naslednjem zavarovalnem letu
step-all_shortfalls = Upad prometa v vseh teh obdobjih
step-second_year_loss = Škoda, { $period }
step-second_year_amount = Del doslej izračunanega zneska, { $period }
step-second_year_excess = Presežek nad mesečno mejo, { $period }
step-after_second_year = Znesek po upoštevanju mesečne meje

## In the letter

reduction-second-year = Zastoj je od { $from } segal v naslednje zavarovalno leto, v katerem povrnemo največ { $cap } na mesec; zato smo odšteli { $amount } ({ $cite }).

## How the rule applies its clause

rule-second-year = Za vsak mesec naslednjega zavarovalnega leta se izplača največ zgornja obveznost za zadnji mesec prejšnjega leta; če ni vnesena, znaša dvanajstino zavarovalne vsote.
rule-second-year-only_if_stated = Če je vnesena obveznost v zadnjem mesecu leta, se za vsak mesec naslednjega zavarovalnega leta izplača največ ta znesek.
warning-second-year-by-days = Mesečna meja v naslednjem zavarovalnem letu zniža znesek z { $before } na { $after }, pri čemer je škoda med mesece razdeljena po številu dni. Če je poslovanje sezonsko, je to napačno: namesto skupnih zneskov navedite evidenco prometa v `turnover`.
    .name = Meseci naslednjega leta so ocenjeni po dnevih
