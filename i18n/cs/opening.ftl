### The first page of a letter. Model-written; the comments in `en/opening.ftl` explain the arguments.

opening-final = ukončili jsme šetření Vaší { $insured ->
        [yes] pojistné události
       *[no] škodní události
    } ze dne { $date }.
opening-supplementary = znovu jsme posoudili Váš nárok z události ze dne { $date }, kterou jsme již dříve vyřídili.
opening-interim = šetření Vaší škodní události ze dne { $date } stále probíhá a tento dopis není konečným vyúčtováním.
opening-paid = Vyplatíme { $amount }.
opening-more = Doplatíme ještě { $amount }.
opening-advance = Na dosavadní škodu zatím vyplatíme zálohu ve výši { $amount }.
opening-no-advance = Na dosavadní škodu nyní další záloha nenáleží.
opening-costs-only = Na samotné přerušení provozu se pojištění nevztahuje, uhradíme však náklady na odvrácení nebo zmírnění škody ve výši { $amount }.
opening-nil = Pojistné plnění podle výpočtu činí { $amount }, a proto žádnou částku nevyplatíme.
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
way-title = Přehled výpočtu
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
way-interim_share = Zadrženo do konečného vyúčtování
way-rescue_costs = Náklady na odvrácení nebo zmírnění škody
way-advance = Vyplaceno zálohově
way-payment = Dříve přiznané plnění
way-premium_set_off = Započtené pojistné
heading-to-do = Co od Vás potřebujeme
to-do-nothing = Nemusíte nic dělat.
to-do-account = Pokud jste nám ještě nesdělili číslo účtu, na který Vám máme peníze poslat, sdělte nám je prosím.
to-do-interim = Evidujte prosím i nadále svůj obrat a náklady a dejte nám vědět, až přerušení provozu skončí. Vyplacené částky odečteme v konečném vyúčtování.
to-do-repay = Přeplatek prosím vraťte do { $date } na náš účet { $iban } a u platby uveďte číslo škodní události.
to-do-repay-no-account = Přeplatek prosím vraťte do { $date }. Číslo účtu Vám na požádání sdělíme.
payment-due = Peníze budou připsány na účet nejpozději { $date } ({ $cite }).
pledgee-all = Vaše pojistné plnění je vinkulováno, a proto je celé vyplatíme zástavnímu věřiteli, kterým je { $name }, na jeho účet { $iban } ({ $cite }).
pledgee-part = Vaše pojistné plnění je vinkulováno, a proto { $amount } vyplatíme zástavnímu věřiteli, kterým je { $name }, na jeho účet { $iban } a zbytek ve výši { $rest } Vám ({ $cite }).
pledgee-consents = Vaše pojistné plnění je vinkulováno, se souhlasem zástavního věřitele, kterým je { $name }, je však vyplatíme Vám ({ $cite }).
reason-same-for = Totéž platí pro tyto položky: { $items }.
reason-item = „{ $name }“ ({ $amount })
heading-advice = Naše doporučení
advice-sum-insured = Doporučujeme Vám přehodnotit pojistnou částku s námi nebo se svým makléřem. Dokud bude nižší než částka potřebná k plnému krytí, sníží se plnění i u každé další škody.
notice-opening = Vaši škodní událost ze dne { $date } stále šetříme a zatím ji nemůžeme uzavřít. Důvod je tento: „{ $text }“.
notice-expected = Předpokládáme, že šetření ukončíme do { $date }.
notice-no-decision = Tímto dopisem nerozhodujeme o tom, zda a v jaké výši pojistné plnění poskytneme.
notice-nothing = Zatím nemusíte nic dělat. Budeme-li od Vás něco potřebovat, napíšeme Vám.
notice-documents = Zašlete nám prosím co nejdříve tyto doklady a uveďte u nich číslo škodní události:
notice-document = { $text } ({ $cite })
heading-advance = Záloha na pojistné plnění
notice-advance = { $country ->
        [si] Můžete nás požádat, abychom Vám nespornou část nároku vyplatili jako zálohu
       *[other] Potrvá-li šetření déle, než stanoví zákon, můžete nás požádat o přiměřenou zálohu
    } ({ $cite }).
payment-interest = Protože částku { $amount } platíme s prodlením, přičítáme k ní za uvedené dny úrok z prodlení ({ $cite }).
reasons-inside-loss = Některé z těchto částek nemají v tabulce vlastní řádek, protože škoda v ní uvedená je již nezahrnuje.
letter-subject-costs-only = Úhrada nákladů – škodní událost č. { $number }
