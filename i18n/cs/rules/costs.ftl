### Listed costs.

## Keys

key-costs = Náklady
key-approval = Souhlas pojistitele
choice-agreed = předem odsouhlaseno
choice-urgent = naléhavé, bez možnosti se zeptat
choice-none = nic z uvedeného

## Steps

step-cost = { $text }
step-costs_loss = Uznané náklady

## In the letter

reduction-cost-unapproved = Nehradíme { $amount } za položku „{ $text }“, protože tyto náklady s námi nebyly dohodnuty a nebyly ani tak naléhavé, aby nebylo možné nás o souhlas požádat ({ $cite }).
reduction-cost-outside = Nehradíme { $amount } za položku „{ $text }“, protože tyto náklady byly vynaloženy { $date }, tedy mimo dobu ručení ({ $cite }).
reduction-cost-unapproved-outside = Nehradíme { $amount } za položku „{ $text }“, protože tyto náklady s námi nebyly dohodnuty a nebyly ani tak naléhavé, aby nebylo možné nás o souhlas požádat. Navíc byly vynaloženy { $date }, tedy mimo dobu ručení ({ $cite }).

## How the rule applies its clause

rule-costs = Škoda je součet uznaných nákladů.
rule-costs-approval-agreed = Náklad vynaložený se souhlasem pojistitele se uzná.
rule-costs-approval-urgent = Naléhavý náklad se uzná i bez souhlasu pojistitele.
rule-costs-within_period = Náklad s datem mimo dobu ručení se neuzná.
