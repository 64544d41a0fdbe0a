### A pack’s own inputs, formulas and endorsements.

key-own = Zvláštní údaje podle podmínek
key-endorsements = Doložky ke smlouvě

## Lines of the calculation

step-own = { $label }
step-own_replaced = { $label }
step-own_after = Částka po zohlednění: { $label }
way-own-limit = Nad limit ({ $label })
way-own-replaced = Úprava ({ $label })
own-stated = { $label }: hodnota z podmínek
own-on-the-way = { $label }: mezivýpočet
own-test = Ověření krytí
own-days-stopped = Počet dnů přerušení
own-days-covered = Počet dnů v době ručení
own-amount-so-far = Dosavadní částka
own-loss = Škoda
own-days = { $sign }{ $count } { $count ->
        [one] den
        [few] dny
       *[other] dnů
    }
operation-lowest = nejnižší z hodnot { $amounts }

## For the customer. $head is the rule’s label, $told the pack’s own explanation, and $why what decided.

reduction-own-deduction = { $head }: odečetli jsme { $amount } ({ $cite }).{ $told }{ $why }
reduction-own-limit = { $head }: hradíme nejvýše { $limit }, proto částku { $amount } nehradíme ({ $cite }).{ $told }{ $why }
reduction-own = { $head }: částka se snižuje z { $before } na { $after } ({ $cite }).{ $told }{ $why }
method-own = { $head }: { $amount } ({ $cite }).{ $told }{ $why }
reason-own = { $text } ({ $cite }).{ $why }
own-explanation = { " " }{ $text }.
own-grounds = { " " }Vycházeli jsme z těchto údajů: { $grounds }.
own-chosen = { $label } – { $value }
own-yes = ano
own-no = ne
own-figure = { $label } ({ $value })
own-compared = { $one } je { $relation ->
        [less] méně než
        [more] více než
        [earlier] dříve než
        [later] později než
       *[equal] totéž co
    } { $other }
event-document = „{ $title }“ ({ $edition })
event-wordings = Škodu jsme posoudili podle pojistné smlouvy č. { $policy } a těchto podmínek: { $documents }.
event-wordings-quoted = U každého odkazu uvádíme, ke kterému dokumentu patří; znění ustanovení najdete v poslední příloze.

## For the handler

fault-own-negative = „{ $label }“ vychází { $amount }, tedy méně než 0.
    .hint = Zkontrolujte údaje, z nichž se počítá. Jsou-li správné, vzorec potřebuje max(…, 0).
fault-own-date = Při výpočtu „{ $label }“ vychází den mimo roky { $first } až { $last }.
    .hint = Zkontrolujte data, která do něj vstupují, a dny a měsíce ve vzorci balíčku.
fault-own-unknown = Vzorec balíčku nedává položce „{ $label }“ u této události žádnou hodnotu.
    .hint = Spusťte na balíček `klauzula check`. Pokud nic nenajde, nahlaste to jako chybu programu Klauzula.
fault-own-divisor = Při výpočtu „{ $label }“ se dělí hodnotou { $divisor }, která není větší než 0.
    .hint = Zadejte tento údaj.
fault-endorsement-unnamed = Toto se opírá o doložku { $endorsement }, kterou škoda neuvádí.
    .hint = Má-li ji smlouva, uveďte ji v `endorsements`. Jinak vynechte to, co upravuje jen ona.

## On the site

rule-own = { $role ->
        [input] Ve škodě se zadává „{ $label }“{ $formula }
        [test] Nárok se zamítne, pokud { $formula }: { $label }
        [measure] Škodou je „{ $label }“ = { $formula }
        [add] Přičte se „{ $label }“ = { $formula }
        [deduct] Odečte se „{ $label }“ = { $formula }
        [limit] Částku omezuje „{ $label }“ = { $formula }
        [replace] Částku nahradí „{ $label }“ = { $formula }
       *[step] „{ $label }“ = { $formula }
    }{ $when }.
rule-own-when = , pokud { $formula }
