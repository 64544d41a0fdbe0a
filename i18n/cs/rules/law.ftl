### Advances, earlier payments, interest, pledges and deadlines. Model-written.

key-salutation = Oslovení
    .help = Místo obecného, například „Vážená paní Nováková“.
key-interim = Dopis o záloze
    .help = Záloha na dosavadní škodu. Posledním dnem přerušení je pak poslední započítaný den.
key-interim-percent = Podíl vyplácený zálohově v %
key-changes = Co se změnilo
    .help = Od posledního konečného vyúčtování, ve znění pro klienta.
key-repay_by = Vrátit přeplatek do
    .help = Není-li zadáno, 30 dnů od data dopisu.
key-payment = Přiznáno dřívějším konečným vyúčtováním
    .help = Částka přiznaná oním dopisem, před započtením a bez úroků. Částka vyplacená podle dopisu o záloze je záloha.
key-interest = Úrok z prodlení
    .help = Jeden řádek pro každé souvislé období se stejnou sazbou v jednom kalendářním roce.
key-interest-percent = Roční sazba v %
    .help = Slovensko: sazba ECB + 9, nebo + 8 po pololetích. Česko: repo sazba ČNB + 8. Slovinsko: sazba ECB + 8 po pololetích.
key-pledgee = Vinkulace
    .help = Banka, v jejíž prospěch je plnění vinkulováno.
key-up_to = Nejvyšší částka pro banku
    .help = Z této výplaty. Zbytek obdrží klient.
key-consents = Banka souhlasí s výplatou klientovi
key-share_capital_paid = Splacený základní kapitál
key-delay = Oznámení o neukončeném šetření
    .help = Pro `klauzula notice`: proč zatím nelze šetření ukončit.
key-reason = Důvod
    .help = Ve znění pro klienta.
key-documents = Chybějící doklady
key-expected_by = Předpokládané ukončení šetření
step-indemnity_so_far = Dosud vypočtené pojistné plnění
step-interim_percent = Podíl vyplácený zálohově
step-interim_share = Záloha na dosavadní škodu
step-earlier_payment = Dříve přiznané plnění, vyplacené { $date }
step-before_interest = Dlužná částka bez úroků
step-interest_percent = Roční sazba úroku, { $period }
step-interest_yearly = Úrok za celý rok
step-interest = Úrok z prodlení při sazbě { $percent }, { $period }
step-pledged = Nejvyšší částka pro banku podle vinkulace
step-to_pledgee = K výplatě bance podle vinkulace
step-to_insured = K výplatě pojištěnému
reduction-interim = Protože výše škody ještě není konečná, činí záloha { $percent } z dosud vypočteného pojistného plnění; zbytek ve výši { $amount } do ní nezahrnujeme ({ $cite }).
reduction-earlier-payment = Odečetli jsme částku { $amount }, kterou jsme přiznali již dříve a vyplatili { $date } ({ $cite }).
declined-payment = Dne { $date } jsme na tuto škodu vyplatili { $amount } ({ $cite }).
fault-interim-too-short = Dosud je započítáno příliš málo dnů na to, aby bylo přerušení provozu kryto.
    .hint = Vyčkejte, až potrvá déle, a posuňte `interruption_end`; pokud již skončilo, vynechte `interim`.
fault-interest-years = Toto období zasahuje do dalšího roku, který může mít jiný počet dnů a jinou sazbu.
    .hint = Ukončete tento řádek 31. prosince a přidejte další od 1. ledna.
fault-pledgee-account = Plnění se má vyplatit bance, v jejíž prospěch je vinkulováno, chybí však její účet.
    .hint = Doplňte `iban`, nebo nastavte `consents` na true, pokud banka souhlasila s výplatou klientovi.
fault-pledgee-consents = Banka souhlasí s výplatou klientovi, a přesto má část obdržet.
    .hint = Ponechte buď `up_to`, nebo `consents`.
fault-no-delay = U události není uvedeno, proč zatím nelze šetření ukončit.
    .hint = Doplňte tabulku `[delay]` s údaji `date` a `reason`, a chybějí-li doklady, také `documents`.
fault-notice-format = Oznámení o neukončeném šetření neobsahuje výpočet, a nelze je proto uložit jako sešit.
    .hint = Uložte je jako .pdf, .docx, .html nebo .txt.
warning-no-changes = Dopis neuvádí, co se od dřívějšího vyúčtování změnilo. Doplňte `changes` do tabulky `claim`.
warning-no-interest = K výplatě nic nezbývá, úrok se proto nepřičítá. Dopis k němu slibuje zvláštní odpověď.
warning-interest-days = Úročení končí { $last }, úrok však běží až do připsání peněz, které dopis ze dne { $date } slibuje do { $due }. Ukončete úročení dnem, kdy připsání očekáváte.
    .name = Úročení končí nepravděpodobným dnem
warning-flat-sum = Mezi podnikateli náleží při prodlení s platbou také paušální náhrada nákladů ve výši { $sum } ({ $statute }). Dopis ji nepřičítá; rozhodněte o ní zvlášť.
warning-law-unchecked = Dopis je datován { $date }, právní předpisy v této verzi programu však byly ověřeny jen ke dni { $checked }. Ověřte, že ty, na které dopis odkazuje, stále platí, nebo použijte novější verzi.
    .name = Právní předpisy nejsou k tomuto dni ověřeny
warning-no-repay-account = U pojistitele chybí `iban`, dopis proto žádá o vrácení peněz bez čísla účtu a lhůty a slibuje, že obojí sdělíte písemně. Doplňte účet, ať nemusíte posílat další dopis.
warning-declined-payment = Plnění je zamítnuto, dříve však byla přiznána částka { $amount }. Dopis ji uvádí, ale o její vrácení nežádá; o tom rozhodněte sami.
warning-other-insurer = U události je uveden jiný pojistitel než v hlavičce dopisu ({ $name }), z hlavičky se proto nic nepřebírá.
warning-readings-withheld = Pojistitel u události se od hlavičky dopisu liší IČO, případně názvem, volby z hlavičky pro { $switches } se proto nepoužijí. Jde-li o téhož pojistitele, opravte `insurer` u události.
    .name = Výklady z hlavičky dopisu se nepoužijí
warning-address-long = Adresa klienta se nevejde do okénka obálky ani malým písmem. Zkraťte ji, nebo obálku nadepište zvlášť.
deadline-advance = { $country ->
        [si] Není-li do tohoto dne zjištěna výše plnění, vyplaťte na žádost jeho nespornou část jako zálohu.
        [cz] Není-li do tohoto dne šetření ukončeno, vyplaťte na žádost přiměřenou zálohu, ledaže je rozumný důvod ji odepřít.
       *[sk] Není-li do tohoto dne šetření ukončeno, vyplaťte na žádost přiměřenou zálohu.
    }
    .name = na žádost náleží záloha
deadline-delay-notice = Není-li do tohoto dne šetření ukončeno, sdělte klientovi i bez žádosti důvody; jinak je pojistitel v prodlení.
    .name = odeslat oznámení o neukončeném šetření
deadline-payment = Částka k výplatě musí být do tohoto dne připsána na účet.
    .name = vyplatit pojistné plnění
deadline-limitation = { $country ->
        [sk] Právo klienta na pojistné plnění se promlčuje. U podnikatelů není délka této lhůty právně jednoznačná.
       *[other] Právo klienta na pojistné plnění se promlčuje.
    }
    .name = promlčení
deadlines-details = Poslední den zákonné lhůty: { $last } ({ $statute }).
deadlines-met = již se neuplatní
deadlines-not-reported = V souboru { $file } není údaj `reported`, a proto chybějí lhůty, které běží od oznámení škody.
rule-payment-law = Toto ustanovení odkazuje na zákon, o který se opírá záloha, dřívější výplaty, úrok z prodlení a vinkulace.
rule-payment-documents = Oznámení o neukončeném šetření odkazuje na toto ustanovení u každého požadovaného dokladu.
rule-section-documents = Oznámení o neukončeném šetření odkazuje na toto ustanovení u dokladů k těmto položkám.
