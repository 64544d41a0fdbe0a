### The keys that no one rule owns. A key’s label is `key-` and the end of its path, as much of it as tells it apart.

key-language = Jezik dopisa
    .help = Če je prazno, jezik pogojev.
key-claim = Škodni dogodek
key-claim-number = Številka škode
key-policy = Polica
key-policy-number = Številka police
key-currency = Valuta
    .help = Velja za vse zneske v zahtevku. Zneske vpišite brez DDV, ki ga stranka lahko odbije; če pravice do odbitka nima, vpišite stroške z DDV.
key-insured = Zavarovanec
    .help = Potrebno le za dopis.
key-insurer = Zavarovalnica
    .help = Potrebno le za dopis.
key-name = Firma
key-address = Naslov
key-company_id = Matična številka
key-register = Vpis v register
key-share_capital = Osnovni kapital
key-iban = IBAN
key-handler = Kontaktna oseba
key-phone = Telefon
key-email = E-pošta
key-place = Kraj pred datumom
    .help = Tako, kot bo izpisan, na primer »Ljubljana«.
key-signatory = Podpisnik
    .help = Če je prazno, kontaktna oseba.
key-signatory_title = Funkcija podpisnika
key-objections = Lastni odstavek o pritožbi
key-sk = V slovaščini
key-cs = V češčini
key-sl = V slovenščini
key-en = V angleščini
key-item = Zavarovane postavke
key-cover = Vrsta kritja
key-item-name = Naziv postavke
    .help = Kot ga pozna stranka.
key-month = Mesec
key-from = Od
    .help = Prvi dan, če ne navedete meseca.
key-to = Do
key-amount = Znesek
key-description = Opis
key-date = Datum
key-clause = Določba
    .help = Njena oznaka, na primer 6.2.b.
key-note = Ugotovitev, kot jo bo prebrala stranka
choice-sk = slovaščina
choice-cs = češčina
choice-sl = slovenščina
choice-en = angleščina
choice-natural = elementarne nevarnosti (vse)
choice-additional-natural = dodatne elementarne nevarnosti (vse)
choice-theft = vlom in rop
choice-technical = tehnične nevarnosti
choice-all-risks = vse neizključene nevarnosti
choice-narrow = samo ožji obseg nevarnosti
choice-basic = temeljne nevarnosti (vse)
choice-additional = dodatne nevarnosti (vse)

quoted = »{ $text }«
key-format = Različica formata te datoteke
key-wording = Zavarovalni pogoji

## The comments in a template

template-introduction = Izpolnite vsa mesta, označena z "". Vrstica, ki se začne z enim znakom # in ključem, ni obvezna: če jo želite uporabiti, odstranite #. Zneske pišite kot 1234.50, odstotke kot 4.5, datume kot 2026-03-14, »da« in »ne« pa kot true in false.
template-see = Podlaga: { $cite }.
template-choices = Izberite med možnostmi: { $choices }.

## Parts of other messages

verbatim = { $text }
nothing = nič
key-colour = Barva naslovov
    .help = Na primer #1f3a5f.
key-window = Okence ovojnice
    .help = Če ni izbrano, desno.
choice-left = levo
choice-right = desno
key-accounts-fixed_costs = { key-fixed_costs }
    .dated = Stalni stroški v letu { $before }
