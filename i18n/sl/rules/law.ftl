### Interim and supplementary letters, interest, pledges and deadlines. Model-written.

key-salutation = Nagovor
    .help = Namesto splošnega, na primer »Spoštovana gospa Novak«.
key-interim = Vmesni obračun
    .help = Akontacija za doslej nastalo škodo. Zadnji dan zastoja je tedaj zadnji upoštevani dan.
key-interim-percent = Delež za akontacijo v %
key-changes = Kaj se je spremenilo
    .help = Od zadnjega končnega obračuna, z besedami, ki jih bo prebrala stranka.
key-repay_by = Rok za vračilo preplačila
    .help = Privzeto 30 dni od datuma dopisa.
key-payment = Obračunano s prejšnjim končnim obračunom
    .help = Znesek, priznan v tistem dopisu, pred pobotom in brez obresti. Izplačilo po vmesnem obračunu je akontacija.
key-interest = Zamudne obresti
    .help = Po ena vrstica za vsako obdobje z enako obrestno mero znotraj enega koledarskega leta.
key-interest-percent = Letna obrestna mera v %
    .help = Slovaška: obrestna mera ECB + 9 ali + 8 po polletjih. Češka: repo obrestna mera ČNB + 8. Slovenija: obrestna mera ECB + 8 po polletjih.
key-pledgee = Vinkulacijski upnik
    .help = Banka, v korist katere je polica vinkulirana.
key-up_to = Najvišji znesek za upnika
    .help = Od tega izplačila. Preostanek prejme stranka.
key-consents = Upnik soglaša z izplačilom stranki
key-share_capital_paid = Vplačani osnovni kapital
key-delay = Obvestilo o podaljšani obravnavi
    .help = Za `klauzula notice`: zakaj obravnave še ni mogoče zaključiti.
key-reason = Razlog
    .help = Z besedami, ki jih bo prebrala stranka.
key-documents = Manjkajoči dokumenti
key-expected_by = Predvideni zaključek obravnave
step-indemnity_so_far = Zavarovalnina za doslej nastalo škodo
step-interim_percent = Delež za akontacijo
step-interim_share = Akontacija za doslej nastalo škodo
step-earlier_payment = Že obračunano, izplačano { $date }
step-before_interest = Dolgovani znesek brez obresti
step-interest_percent = Letna obrestna mera, { $period }
step-interest_yearly = Obresti za celo leto
step-interest = Zamudne obresti po obrestni meri { $percent }, { $period }
step-pledged = Najvišji znesek za vinkulacijskega upnika
step-to_pledgee = Izplačilo vinkulacijskemu upniku
step-to_insured = Izplačilo zavarovancu
reduction-interim = Ker višina škode še ni dokončna, znaša akontacija { $percent } doslej izračunane zavarovalnine; preostanek v znesku { $amount } ni del akontacije ({ $cite }).
reduction-earlier-payment = Odšteli smo znesek { $amount }, ki smo ga priznali že prej in izplačali { $date } ({ $cite }).
declined-payment = Dne { $date } smo za to škodo izplačali { $amount } ({ $cite }).
fault-interim-too-short = Doslej je upoštevanih premalo dni, da bi bil zastoj krit.
    .hint = Počakajte, da bo trajal dlje, in popravite `interruption_end`; če je že končan, izpustite `interim`.
fault-interest-years = Obdobje sega v naslednje leto, ki ima lahko drugačno število dni in drugačno obrestno mero.
    .hint = To vrstico končajte z 31. decembrom in dodajte novo od 1. januarja.
fault-pledgee-account = Izplačilo pripada vinkulacijskemu upniku, vendar njegov račun ni naveden.
    .hint = Dodajte `iban` ali pa nastavite `consents` na true, če upnik soglaša z izplačilom stranki.
fault-pledgee-consents = Vinkulacijski upnik soglaša z izplačilom stranki, hkrati pa naj bi prejel del zneska.
    .hint = Obdržite bodisi `up_to` bodisi `consents`.
fault-no-delay = V zahtevku ni navedeno, zakaj obravnave še ni mogoče zaključiti.
    .hint = Dodajte tabelo `[delay]` s ključema `date` in `reason`, če manjkajo dokumenti, pa še `documents`.
fault-notice-format = Obvestilo o podaljšani obravnavi nima izračuna, zato tudi preglednice ne.
    .hint = Shranite ga kot .pdf, .docx, .html ali .txt.
warning-no-changes = Dopis ne pove, kaj se je spremenilo od prejšnjega obračuna. V tabelo `claim` dodajte `changes`.
warning-no-interest = Ker izplačila ni, obresti niso prištete. Dopis o njih obljublja poseben odgovor.
warning-interest-days = Obresti so obračunane do { $last }, tečejo pa do dneva, ko je denar na računu, kar dopis z dne { $date } obljublja do { $due }. Obračunajte jih do dneva, ko bo denar predvidoma prispel.
    .name = Obresti so obračunane do malo verjetnega dne
warning-flat-sum = Pri zamudi s plačilom med gospodarskimi subjekti pripada upniku tudi pavšalno nadomestilo stroškov v znesku { $sum } ({ $statute }). Dopis ga ne prišteva; o njem odločite posebej.
warning-law-unchecked = Dopis je z dne { $date }, predpisi v tej izdaji programa pa so bili preverjeni le do { $checked }. Preverite, ali predpisi, na katere se dopis sklicuje, še veljajo, ali uporabite novejšo izdajo.
    .name = Predpisi niso preverjeni do tega datuma
warning-no-repay-account = Zavarovalnica nima ključa `iban`, zato dopis zahteva vračilo brez računa in roka ter obljublja, da bosta sporočena pisno. Dodajte račun, da drugi dopis ne bo potreben.
warning-declined-payment = Zahtevek je zavrnjen, pred tem pa je bil obračunan znesek { $amount }. Dopis ga navaja, vračila pa ne zahteva; o tem odločite sami.
warning-other-insurer = V zahtevku je navedena druga zavarovalnica kot v glavi dopisa ({ $name }), zato podatki iz glave niso uporabljeni.
warning-readings-withheld = Zavarovalnica v zahtevku se od tiste v glavi dopisa razlikuje po matični številki oziroma po imenu, zato izbire iz glave za { $switches } niso uporabljene. Če gre za isto zavarovalnico, popravite `insurer` v zahtevku.
    .name = Razlage iz glave dopisa niso uporabljene
warning-address-long = Naslov stranke je tudi v drobnem tisku predolg za okence ovojnice. Skrajšajte ga ali ovojnico naslovite posebej.
deadline-advance = { $country ->
        [si] Če znesek do tega dne ni ugotovljen, na zahtevo izplačajte njegov nesporni del kot akontacijo.
        [cz] Če obravnava do tega dne ni zaključena, na zahtevo izplačajte primerno akontacijo, razen če obstaja utemeljen razlog, da jo odrečete.
       *[sk] Če obravnava do tega dne ni zaključena, na zahtevo izplačajte primerno akontacijo.
    }
    .name = akontacija na zahtevo stranke
deadline-delay-notice = Če obravnava do tega dne ni zaključena, stranki tudi brez njene zahteve sporočite razloge; sicer je zavarovalnica v zamudi.
    .name = poslati obvestilo o podaljšani obravnavi
deadline-payment = Znesek za izplačilo mora biti do tega dne na računu prejemnika.
    .name = izplačati zavarovalnino
deadline-limitation = { $country ->
        [sk] Pravica stranke do zavarovalnine zastara. Za podjetja dolžina tega roka pravno ni nesporna.
       *[other] Pravica stranke do zavarovalnine zastara.
    }
    .name = zastaranje
deadlines-details = Zadnji dan po zakonu: { $last } ({ $statute }).
deadlines-met = ne zavezuje več
deadlines-not-reported = V datoteki { $file } ni ključa `reported`, zato manjkajo roki, ki tečejo od prijave škode.
rule-payment-law = Ta določba napotuje na zakon, na katerem temeljijo akontacija po vmesnem obračunu, prejšnja izplačila, zamudne obresti in vinkulacija.
rule-payment-documents = Obvestilo o podaljšani obravnavi se na to določbo sklicuje pri vsakem zahtevanem dokumentu.
rule-section-documents = Obvestilo o podaljšani obravnavi se na to določbo sklicuje pri dokumentih za te postavke.
