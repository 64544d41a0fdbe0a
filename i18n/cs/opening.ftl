### The first page of a letter. Model-written; the comments in `en/opening.ftl` explain the arguments.

opening-final = ukončili jsme šetření Vaší { $insured ->
        [yes] pojistné události
       *[no] škodní události
    } ze dne { $date }.
opening-supplementary = znovu jsme posoudili Váš nárok z události ze dne { $date }, kterou jsme již dříve vyřídili.
opening-interim = šetření Vaší škodní události ze dne { $date } dosud pokračuje a tento dopis není konečným vyúčtováním.
opening-paid = Vyplatíme { $amount }.
opening-more = Doplatíme ještě { $amount }.
opening-advance = Na dosavadní škodu zatím vyplatíme zálohu ve výši { $amount }.
opening-no-advance = Na dosavadní škodu nyní další záloha nenáleží.
opening-costs-only = Na samotné přerušení provozu se pojištění nevztahuje, uhradíme však náklady na odvrácení nebo zmírnění škody ve výši { $amount }.
opening-nil = Pojistné plnění podle výpočtu činí { $amount }, a proto žádnou částku nevyplatíme.
opening-nil-settled = Váš nárok je plně pokryt částkami, které jsme již vyplatili nebo započetli, a k výplatě tak nic nezbývá.
opening-overpaid = Částka, kterou jsme již vyplatili, převyšuje Váš nárok o { $amount }; žádáme Vás o vrácení tohoto přeplatku.
opening-declined = S lítostí Vám oznamujeme, že pojistné plnění nemůžeme poskytnout, protože se na tuto škodu Vaše pojištění nevztahuje.
opening-main-reason = Nejvyšší odečtenou položkou je „{ $reason }“ ve výši { $amount }.
opening-changes = Co se od našeho posledního dopisu změnilo: „{ $text }“.
summary-advance = Záloha k výplatě
summary-your-account = Váš účet
summary-our-account = Náš účet
summary-repay-by = Vraťte do
summary-pledgee = Zástavní věřitel
summary-pledgee-account = Účet věřitele
way-title = Od škody k částce k výplatě
way-increased_costs = Uznané zvýšené provozní náklady
way-time_deductible = Časová spoluúčast
way-savings = Úspory
way-excluded = Nekryto pojištěním
way-franchise = Škoda nepřesahující franšízu
way-average = Podpojištění
way-importance = Nízký sjednaný koeficient důležitosti stroje
way-security = Nižší než sjednané zabezpečení
way-value_cap = Nad časovou cenu stroje
way-second_year = Nad měsíční maximum v dalším roce
way-deductible = Spoluúčast
way-limit = Nad pojistnou částku nebo limit
way-breach = Porušení povinnosti
way-others = Ostatní odečtené částky
way-interim_share = Ponecháno do konečného vyúčtování
way-rescue_costs = Náklady na odvrácení nebo zmírnění škody
way-advance = Vyplaceno zálohově
way-payment = Dříve přiznané plnění
way-premium_set_off = Započtené pojistné
heading-to-do = Co od Vás potřebujeme
to-do-nothing = Z Vaší strany není třeba nic činit.
to-do-account = Sdělte nám prosím číslo účtu, na který máme částku poslat, pokud jste tak dosud neučinili.
to-do-interim = Evidujte prosím i nadále svůj obrat a náklady a oznamte nám, až přerušení provozu skončí. Vyplacené částky odečteme v konečném vyúčtování.
to-do-repay = Přeplatek prosím vraťte do { $date } na náš účet { $iban } a u platby uveďte číslo škodní události.
to-do-repay-no-account = Přeplatek prosím vraťte do { $date }. Číslo účtu si u nás prosím vyžádejte.
payment-due = Částka bude připsána na účet nejpozději { $date } ({ $cite }).
pledgee-all = Vaše pojistné plnění je vinkulováno, a proto je celé vyplatíme zástavnímu věřiteli, kterým je { $name }, na jeho účet { $iban } ({ $cite }).
pledgee-part = Vaše pojistné plnění je vinkulováno, a proto { $amount } vyplatíme zástavnímu věřiteli, kterým je { $name }, na jeho účet { $iban } a zbytek ve výši { $rest } Vám ({ $cite }).
pledgee-consents = Vaše pojistné plnění je vinkulováno, se souhlasem zástavního věřitele, kterým je { $name }, je však vyplatíme Vám ({ $cite }).
reason-rests-on = Podklad našeho rozhodnutí: { $cite }.
reason-same-for = Totéž platí pro tyto položky: { $items }.
reason-item = „{ $name }“ ({ $amount })
heading-advice = Naše doporučení
advice-sum-insured = Doporučujeme Vám přehodnotit pojistnou částku s námi nebo se svým makléřem. Dokud bude nižší než částka potřebná k plnému krytí, sníží se plnění i u každé další škody.
notice-opening = šetření Vaší škodní události ze dne { $date } dosud pokračuje a zatím je nemůžeme ukončit. Důvod je tento: „{ $text }“.
notice-expected = Předpokládáme, že šetření ukončíme do { $date }.
notice-no-decision = Tímto dopisem nerozhodujeme o tom, zda a v jaké výši pojistné plnění poskytneme.
notice-nothing = Z Vaší strany zatím není třeba nic činit. Budeme-li od Vás něco potřebovat, napíšeme Vám.
notice-documents = Zašlete nám prosím co nejdříve tyto doklady a uveďte u nich číslo škodní události:
notice-document = { $text } ({ $cite })
heading-advance = Záloha na pojistné plnění
notice-advance = { $country ->
        [si] Můžete nás požádat, abychom Vám nespornou část nároku vyplatili jako zálohu
       *[other] Potrvá-li šetření déle, než stanoví zákon, můžete nás požádat o přiměřenou zálohu
    } ({ $cite }).
