### The keys that no one rule owns. A key’s label is `key-` and the end of its path, as much of it as tells it apart.

key-language = Jazyk dopisu
    .help = Není-li vyplněn, použije se jazyk podmínek.
key-claim = Škodní událost
key-claim-number = Číslo škodní události
key-policy = Pojistná smlouva
key-policy-number = Číslo pojistné smlouvy
key-currency = Měna
    .help = Platí pro všechny částky škodní události. Zadávejte je bez DPH, kterou si klient může odečíst; nemá-li na odpočet nárok, uveďte náklady včetně DPH.
key-insured = Pojištěný
    .help = Údaje jsou potřeba jen pro dopis.
key-insurer = Pojistitel
    .help = Údaje jsou potřeba jen pro dopis.
key-name = Obchodní firma
key-address = Adresa
key-company_id = IČO
key-register = Zápis v rejstříku
key-share_capital = Základní kapitál
key-iban = IBAN
key-handler = Kontaktní osoba
key-phone = Telefon
key-email = E-mail
key-place = Místo před datem
    .help = Tak, jak se vytiskne, například „V Praze“.
key-signatory = Podepisující osoba
    .help = Není-li vyplněna, podepisuje kontaktní osoba.
key-signatory_title = Její funkce
key-objections = Vlastní odstavec o námitkách
key-sk = Slovensky
key-cs = Česky
key-sl = Slovinsky
key-en = Anglicky
key-item = Pojištěné položky
key-cover = Druh pojištění
key-item-name = Název položky
    .help = Tak, jak ji zná klient.
key-month = Měsíc
key-from = Od
    .help = První den, neuvádíte-li měsíc.
key-to = Do
key-amount = Částka
key-description = Popis
key-date = Datum
key-clause = Ustanovení
    .help = Jeho označení, například 6.2.b.
key-note = Zjištění, jak je přečte klient
choice-sk = slovenština
choice-cs = čeština
choice-sl = slovinština
choice-en = angličtina
choice-natural = živelní nebezpečí (všechna)
choice-additional-natural = doplňková živelní nebezpečí (všechna)
choice-theft = odcizení (vloupání a loupež)
choice-technical = technická nebezpečí
choice-all-risks = všechna nevyloučená nebezpečí
choice-narrow = jen užší rozsah nebezpečí
choice-basic = základní nebezpečí (všechna)
choice-additional = dodatková nebezpečí (všechna)

quoted = „{ $text }“
key-format = Verze formátu tohoto souboru
key-wording = Pojistné podmínky

## The comments in a template

template-introduction = Vyplňte všechna "". Řádek, který začíná jedním znakem # a klíčem, je nepovinný: chcete-li jej použít, znak # odstraňte. Částky pište ve tvaru 1234.50, procenta 4.5, data 2026-03-14 a místo ano či ne pište true či false.
template-see = Viz { $cite }.
template-choices = Vyberte z možností: { $choices }.

## Parts of other messages

verbatim = { $text }
nothing = nic
key-colour = Barva nadpisů
    .help = Například #1f3a5f.
key-window = Okénko obálky
    .help = Není-li zadáno, vpravo.
choice-left = vlevo
choice-right = vpravo
key-accounts-fixed_costs = { key-fixed_costs }
    .dated = Stálé náklady za rok { $before }
