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
key-pledgee = Zástavní věřitel
    .help = Banka, v jejíž prospěch je plnění vinkulováno.
key-up_to = Nejvyšší částka pro věřitele
    .help = Z této výplaty. Zbytek obdrží klient.
key-consents = Věřitel souhlasí s výplatou klientovi
key-share_capital_paid = Splacený základní kapitál
key-delay = Oznámení o neukončeném šetření
    .help = Pro `klauzula notice`: proč zatím nelze šetření ukončit.
key-reason = Důvod
    .help = Ve znění pro klienta.
key-documents = Chybějící doklady
key-expected_by = Předpokládané ukončení šetření
step-indemnity_so_far = Dosavadní pojistné plnění
step-interim_percent = Podíl vyplácený zálohově
step-interim_share = Záloha na dosavadní škodu
step-earlier_payment = Dříve přiznané plnění, vyplacené { $date }
step-before_interest = Dlužná částka bez úroků
step-interest_percent = Roční sazba úroku, { $period }
step-interest_yearly = Úrok za celý rok
step-interest = Úrok z prodlení při sazbě { $percent }, { $period }
step-pledged = Nejvyšší částka pro zástavního věřitele
step-to_pledgee = K výplatě zástavnímu věřiteli
step-to_insured = K výplatě pojištěnému
reduction-interim = Protože výše škody ještě není konečná, vyplácíme zálohově { $percent } z dosud vypočteného pojistného plnění a { $amount } zadržujeme do konečného vyúčtování ({ $cite }).
reduction-earlier-payment = Odečetli jsme částku { $amount }, kterou jsme přiznali již dříve a vyplatili { $date } ({ $cite }).
declined-payment = Dne { $date } jsme Vám na tuto škodu vyplatili { $amount } ({ $cite }).
fault-interim-too-short = Dosud je započítáno příliš málo dnů na to, aby bylo přerušení provozu kryto.
    .hint = Vyčkejte, až potrvá déle, a posuňte `interruption_end`; pokud již skončilo, vynechte `interim`.
fault-interest-years = Toto období zasahuje do dalšího roku, který může mít jiný počet dnů a jinou sazbu.
    .hint = Ukončete tento řádek 31. prosince a přidejte další od 1. ledna.
fault-pledgee-account = Plnění se má vyplatit zástavnímu věřiteli, chybí však jeho účet.
    .hint = Doplňte `iban`, nebo nastavte `consents` na true, pokud věřitel souhlasil s výplatou klientovi.
fault-pledgee-consents = Zástavní věřitel souhlasí s výplatou klientovi, a přesto má část obdržet.
    .hint = Ponechte buď `up_to`, nebo `consents`.
fault-no-delay = U události není uvedeno, proč zatím nelze šetření ukončit.
    .hint = Doplňte tabulku `[delay]` s údaji `date` a `reason`, a chybějí-li doklady, také `documents`.
fault-notice-format = Oznámení o neukončeném šetření neobsahuje výpočet, a nelze je proto uložit jako sešit.
    .hint = Uložte je jako .pdf, .docx, .html nebo .txt.
warning-no-changes = Dopis neuvádí, co se od dřívějšího vyúčtování změnilo. Doplňte `changes` do tabulky `claim`.
warning-no-interest = K výplatě nic nezbývá, úrok se proto nepřičítá.
warning-declined-payment = Plnění je zamítnuto, dříve však byla přiznána částka { $amount }. Dopis ji uvádí, ale o její vrácení nežádá; o tom rozhodněte sami.
warning-other-insurer = U události je uveden jiný pojistitel než v hlavičce dopisu ({ $name }), z hlavičky se proto nic nepřebírá.
warning-address-long = Adresa klienta se nevejde do okénka obálky ani malým písmem. Zkraťte ji, nebo obálku nadepište zvlášť.
deadline-advance = { $country ->
        [si] Není-li do tohoto dne zjištěna výše plnění, vyplaťte na žádost jeho nespornou část jako zálohu.
       *[other] Není-li do tohoto dne šetření ukončeno, vyplaťte na žádost přiměřenou zálohu.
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
