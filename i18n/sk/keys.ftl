### The keys that no one rule owns. A key’s label is `key-` and the end of its path, as much of it as tells it apart.

key-language = Jazyk listu
    .help = Ak ho nevyplníte, použije sa jazyk poistných podmienok.
key-claim = Škodová udalosť
key-claim-number = Číslo škodovej udalosti
key-policy = Poistná zmluva
key-policy-number = Číslo poistnej zmluvy
key-currency = Mena
    .help = Platí pre všetky sumy škodovej udalosti. Sumy zadávajte bez DPH, ktorú si klient môže odpočítať; ak nárok na odpočet nemá, zadajte náklady s DPH.
key-insured = Poistený
    .help = Údaje sú potrebné len pre list.
key-insurer = Poisťovateľ
    .help = Údaje sú potrebné len pre list.
key-name = Obchodné meno
key-address = Adresa
key-company_id = IČO
key-register = Zápis v registri
key-share_capital = Základné imanie
key-iban = IBAN
key-handler = Kontaktná osoba
key-phone = Telefón
key-email = E-mail
key-place = Miesto pred dátumom
    .help = Tak, ako sa vytlačí, napríklad „V Bratislave“.
key-signatory = Podpisujúca osoba
    .help = Ak ju nevyplníte, uvedie sa kontaktná osoba.
key-signatory_title = Jej funkcia
key-objections = Vlastný odsek o námietkach
key-sk = Po slovensky
key-cs = Po česky
key-sl = Po slovinsky
key-en = Po anglicky
key-item = Poistené položky
key-cover = Druh poistenia
key-item-name = Názov položky
    .help = Tak, ako ho pozná klient.
key-month = Mesiac
key-from = Od
    .help = Prvý deň, ak nezadávate mesiac.
key-to = Do
key-amount = Suma
key-description = Opis
key-date = Dátum
key-clause = Ustanovenie
    .help = Jeho označenie, napríklad 6.2.b.
key-note = Zistenie, ako ho prečíta klient
choice-sk = slovenčina
choice-cs = čeština
choice-sl = slovinčina
choice-en = angličtina
choice-natural = živelné riziká (všetky)
choice-additional-natural = doplnkové živelné riziká (všetky)
choice-theft = odcudzenie (vlámanie a lúpež)
choice-technical = technické riziká
choice-all-risks = všetky nevylúčené riziká
choice-narrow = len užší rozsah rizík
choice-basic = základné riziká (všetky)
choice-additional = dodatkové riziká (všetky)

quoted = „{ $text }“
key-format = Verzia formátu tohto súboru
key-wording = Poistné podmienky

## The comments in a template

template-introduction = Vyplňte všetky "". Riadok, ktorý sa začína jedným znakom # a kľúčom, je nepovinný: ak ho chcete použiť, znak # odstráňte. Sumy píšte ako 1234.50, percentá ako 4.5, dátumy ako 2026-03-14 a áno či nie ako true či false.
template-see = Pozrite { $cite }.
template-choices = Vyberte z možností: { $choices }.

## Parts of other messages

verbatim = { $text }
nothing = nič
key-colour = Farba nadpisov
    .help = Napríklad #1f3a5f.
key-window = Okienko obálky
    .help = Ak nie je zadané, vpravo.
choice-left = vľavo
choice-right = vpravo
key-accounts-fixed_costs = { key-fixed_costs }
    .dated = Stále náklady za rok { $before }
