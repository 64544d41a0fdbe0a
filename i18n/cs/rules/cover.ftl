### What every item has: its sum, its findings and its net amount.

## Keys

key-sum_insured = Pojistná částka
key-insured_extras = Připojištěno
    .help = Podle pojistné smlouvy. Částka za to, co smlouva neuvádí, se nehradí.
key-excluded = Vyloučené části škody
    .help = Část zde vypočtené škody, například dny ztracené kvůli úřednímu nařízení. Odečte se.
key-not_paid = Uplatněné a nehrazené náklady
    .help = Nejsou součástí škody, například pokuta. Dopis je uvede, nic se neodečte.

## Steps

step-excluded = Pojištění nekryje: { $text }
step-not_paid = Nehradíme: { $text }
step-net = Škoda po úpravách
step-declined = Plnění nenáleží
step-sum_insured = Pojistná částka
step-reduction = Částka, kterou nehradíme

## In the letter

reduction-excluded = Odečetli jsme { $amount } za část škody, na kterou se pojištění nevztahuje: „{ $text }“ ({ $cite }).
reduction-not-paid = Uplatněnou částku { $amount } za položku „{ $text }“ nehradíme, protože se na ni pojištění nevztahuje; do výpočtu jsme ji nezahrnuli ({ $cite }).

## How the rule applies its clause

rule-cover-sum_insured = Pojistná částka položky se přebírá z pojistné smlouvy.
rule-cover-limit = Za položku se plní nejvýše do její pojistné částky.
rule-cover-limit-reduced_by_payments = Plnění již vyplacené za položku v tomto pojistném období snižuje její horní hranici plnění.
rule-cover-limit-unchanged_by_payments = Dříve vyplacená plnění pojistnou částku nesnižují.

## For the handler

warning-sum-unchanged = Dříve vyplacené plnění { $amount } podle těchto podmínek pojistnou částku nesnižuje.
warning-item-twice = Některá z předchozích položek má všechny údaje stejné a hradí se obě. Jde-li o duplicitu, jednu odstraňte.
    .name = Položka je zadána dvakrát
key-claimed = Uplatněná částka
    .help = Kolik klient za tuto položku požaduje. Dopis ji uvede vedle výše škody; na výpočet nemá vliv.
step-claimed = Uplatněná částka
step-assessed = Škoda včetně uznaných nákladů
method-claimed = Uplatnili jste nárok ve výši { $amount }; výši škody jsme stanovili na { $loss } ({ $cite }).
method-claimed-with-costs = Uplatnili jste nárok ve výši { $amount }; výši škody spolu s uznanými náklady jsme stanovili na { $loss } ({ $cite }).
fault-none-and-some = Je uvedeno, že není připojištěno nic, a zároveň, že něco připojištěno je.
    .hint = Ponechte to, co odpovídá smlouvě.
