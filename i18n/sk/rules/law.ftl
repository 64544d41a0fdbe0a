### Advances, earlier payments, interest, pledges and deadlines in Slovak; model-written. The English file explains the arguments.

key-salutation = Oslovenie
    .help = Namiesto všeobecného, napríklad „Vážená pani Nováková“.
key-interim = List o preddavku
    .help = Preddavok na doterajšiu škodu. Posledným dňom prerušenia prevádzky je vtedy posledný započítaný deň.
key-interim-percent = Podiel vyplácaný ako preddavok v %
key-changes = Čo sa zmenilo
    .help = Od posledného listu s konečným vyúčtovaním, tak, ako to prečíta klient.
key-repay_by = Termín vrátenia preplatku
    .help = Ak ho nevyplníte, je to 30 dní od dátumu listu.
key-payment = Plnenie priznané skorším konečným vyúčtovaním
    .help = Suma priznaná v danom liste, pred započítaním a bez úrokov. Suma vyplatená podľa listu o preddavku je preddavok.
key-interest = Úrok z omeškania
    .help = Jeden riadok na každé súvislé obdobie s rovnakou sadzbou v rámci jedného kalendárneho roka.
key-interest-percent = Ročná sadzba v %
    .help = Slovensko: sadzba ECB + 9, alebo + 8 po polrokoch. Česko: repo sadzba ČNB + 8. Slovinsko: sadzba ECB + 8 po polrokoch.
key-pledgee = Vinkulácia
    .help = Banka, v ktorej prospech je poistné plnenie vinkulované.
key-up_to = Najvyššia suma pre banku
    .help = Z tejto výplaty. Zvyšok dostane klient.
key-consents = Banka súhlasí s výplatou klientovi
key-share_capital_paid = Splatené základné imanie
key-delay = Oznámenie o predĺžení prešetrovania
    .help = Pre `klauzula notice`: prečo zatiaľ nemožno ukončiť prešetrovanie.
key-reason = Dôvod
    .help = Tak, ako ho prečíta klient.
key-documents = Chýbajúce doklady
key-expected_by = Predpokladaný koniec prešetrovania
step-indemnity_so_far = Poistné plnenie za doterajšiu škodu
step-interim_percent = Podiel vyplácaný ako preddavok
step-interim_share = Preddavok na doterajšiu škodu
step-earlier_payment = Skôr priznané plnenie vyplatené { $date }
step-before_interest = Dlžná suma bez úrokov
step-interest_percent = Ročná úroková sadzba, { $period }
step-interest_yearly = Úrok za celý rok
step-interest = Úrok z omeškania pri sadzbe { $percent }, { $period }
step-pledged = Najvyššia suma pre banku podľa vinkulácie
step-to_pledgee = Výplata banke podľa vinkulácie
step-to_insured = Výplata poistenému
reduction-interim = Keďže výška škody ešte nie je konečná, preddavok predstavuje { $percent } z plnenia za doterajšiu škodu; zvyšok vo výške { $amount } doň nezahŕňame ({ $cite }).
reduction-earlier-payment = Odpočítali sme sumu { $amount }, ktorú sme priznali už skôr a vyplatili { $date } ({ $cite }).
declined-payment = Dňa { $date } sme z tejto škodovej udalosti vyplatili { $amount } ({ $cite }).
fault-interim-too-short = Zatiaľ je započítaných primálo dní na to, aby sa na prerušenie prevádzky vzťahovalo poistenie.
    .hint = Počkajte, kým potrvá dlhšie, a posuňte `interruption_end`; ak sa už skončilo, vynechajte `interim`.
fault-interest-years = Toto obdobie zasahuje do ďalšieho roka, ktorý môže mať iný počet dní aj inú sadzbu.
    .hint = Ukončite tento riadok 31. decembra a pridajte ďalší od 1. januára.
fault-pledgee-account = Vinkulované plnenie sa má vyplatiť banke, chýba však jej účet.
    .hint = Doplňte `iban`, alebo nastavte `consents` na true, ak súhlasila s výplatou klientovi.
fault-pledgee-consents = Banka súhlasí s výplatou klientovi, no zároveň má dostať časť plnenia.
    .hint = Ponechajte buď `up_to`, alebo `consents`.
fault-no-delay = V škodovej udalosti nie je uvedené, prečo zatiaľ nemožno ukončiť prešetrovanie.
    .hint = Doplňte tabuľku `[delay]` s kľúčmi `date` a `reason`, a ak chýbajú doklady, aj `documents`.
fault-notice-format = Oznámenie o predĺžení prešetrovania neobsahuje výpočet, preto k nemu nie je zošit.
    .hint = Vytvorte ho ako .pdf, .docx, .html alebo .txt.
warning-no-changes = List neuvádza, čo sa od skoršieho vyúčtovania zmenilo. Doplňte `changes` do tabuľky `claim`.
warning-no-interest = Nevypláca sa nič, preto sa nepripočítava ani úrok. List k nemu sľubuje osobitnú odpoveď.
warning-interest-days = Úrok je vypočítaný do { $last }, plynie však až do pripísania peňazí, ktoré list z { $date } sľubuje do { $due }. Ukončite ho dňom, keď majú byť peniaze podľa Vás pripísané.
    .name = Úrok sa končí nepravdepodobným dňom
warning-flat-sum = Medzi podnikateľmi patrí pri omeškaní aj paušálna náhrada nákladov vo výške { $sum } ({ $statute }). List ju nepripočítava; rozhodnite o nej osobitne.
warning-law-unchecked = List má dátum { $date }, no právne predpisy v tomto vydaní programu boli overené len do { $checked }. Overte, či tie, na ktoré sa list odvoláva, stále platia, alebo použite novšie vydanie.
    .name = Právne predpisy nie sú overené k tomuto dňu
warning-no-repay-account = Poisťovateľ nemá zadaný `iban`, preto list žiada vrátenie peňazí bez účtu a termínu a sľubuje, že oboje oznámime písomne. Doplňte účet a druhý list nebude potrebný.
warning-declined-payment = Nárok je zamietnutý, no už skôr bolo priznané plnenie { $amount }. List ho uvádza, ale nežiada jeho vrátenie; o tom rozhodnite sami.
warning-other-insurer = V škodovej udalosti je uvedený iný poisťovateľ než v hlavičke listu ({ $name }), preto sa z hlavičky nič nepreberá.
warning-readings-withheld = Poisťovateľ v škodovej udalosti sa od hlavičky listu líši IČO, prípadne názvom, preto sa voľby z hlavičky pre { $switches } nepoužijú. Ak ide o toho istého poisťovateľa, opravte `insurer` v škodovej udalosti.
    .name = Výklady z hlavičky listu sa nepoužijú
warning-address-long = Adresa klienta sa nezmestí do okienka obálky ani pri malom písme. Skráťte ju alebo ju na obálku uveďte osobitne.
deadline-advance = { $country ->
        [si] Ak do tohto dňa nie je zistená výška plnenia, vyplaťte na požiadanie jeho nespornú časť ako preddavok.
        [cz] Ak sa prešetrovanie do tohto dňa neskončí, vyplaťte na požiadanie primeraný preddavok, ibaže je rozumný dôvod ho odoprieť.
       *[sk] Ak sa prešetrovanie do tohto dňa neskončí, vyplaťte na požiadanie primeraný preddavok.
    }
    .name = vzniká nárok na preddavok na požiadanie
deadline-delay-notice = Ak sa prešetrovanie do tohto dňa neskončí, oznámte klientovi dôvody aj bez požiadania; inak je poisťovateľ v omeškaní.
    .name = odoslať oznámenie o predĺžení prešetrovania
deadline-payment = Suma na výplatu musí byť do tohto dňa pripísaná na účet.
    .name = vyplatiť poistné plnenie
deadline-limitation = { $country ->
        [sk] Právo klienta na poistné plnenie sa premlčuje. Pri podnikateľoch nie je výklad tejto doby ustálený.
       *[other] Právo klienta na poistné plnenie sa premlčuje.
    }
    .name = premlčanie
deadlines-details = Posledný deň podľa zákona: { $last } ({ $statute }).
deadlines-met = už nezaväzuje
deadlines-not-reported = V súbore { $file } nie je `reported`, preto chýbajú lehoty, ktoré plynú od oznámenia škody.
rule-payment-law = Toto ustanovenie odkazuje na zákon, o ktorý sa opiera preddavok, skoršie výplaty, úrok z omeškania a vinkulácia.
rule-payment-documents = Oznámenie o predĺžení prešetrovania sa na toto ustanovenie odvoláva pri každom požadovanom doklade.
rule-section-documents = Oznámenie o predĺžení prešetrovania sa na toto ustanovenie odvoláva pri dokladoch k týmto položkám.
