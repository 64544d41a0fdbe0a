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
opening-further-advance = Na dosavadní škodu zatím vyplatíme další zálohu ve výši { $amount }.
opening-advance-with-interest = Zatím vyplatíme { $amount }; jde o zálohu na dosavadní škodu a úrok z prodlení.
opening-no-advance = Na dosavadní škodu nyní záloha nenáleží.
opening-no-further-advance = Na dosavadní škodu nyní další záloha nenáleží.
opening-advance-set-off = Zálohu, která Vám nyní náleží, jsme započetli proti dlužnému pojistnému, a k výplatě tak nic nezbývá.
opening-costs-only = Na samotné přerušení provozu se pojištění nevztahuje, uhradíme však náklady na odvrácení nebo zmírnění škody ve výši { $amount }.
opening-nil = Pojistné plnění podle výpočtu činí { $amount }, a proto žádnou částku nevyplatíme.
opening-nil-paid = Plnění, které Vám náleží, je uhrazeno tím, co jsme již vyplatili, a k výplatě tak nic nezbývá.
opening-nil-set-off = Celý Váš nárok jsme započetli proti dlužnému pojistnému, a k výplatě tak nic nezbývá.
opening-nil-paid-and-set-off = Plnění, které Vám náleží, je uhrazeno tím, co jsme již vyplatili, a započtením dlužného pojistného; k výplatě tak nic nezbývá.
opening-overpaid = Částka, kterou jsme již vyplatili, převyšuje Váš nárok o { $amount }; žádáme Vás o vrácení tohoto přeplatku.
opening-declined = S lítostí Vám oznamujeme, že pojistné plnění nemůžeme poskytnout.
opening-declined-again = S lítostí Vám oznamujeme, že své rozhodnutí měníme a žádné další plnění nemůžeme poskytnout.
opening-some-declined = Za část nároku plnění poskytnout nemůžeme; důvody uvádíme níže.
opening-refund = Vrátíme Vám však pojistné ve výši { $amount } ({ $cite }).
opening-main-reason = Plnění nejvíce snížil řádek „{ $reason }“, a to o { $amount }.
opening-changes = Co se od našeho posledního dopisu změnilo: „{ $text }“.
summary-advance = Záloha k výplatě
summary-your-account = Váš účet
summary-our-account = Náš účet
summary-repay-by = Vraťte do
summary-pledgee = Vinkulováno pro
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
way-interim_share = Nezahrnuto do zálohy
way-rescue_costs = Náklady na odvrácení nebo zmírnění škody
way-advance = Vyplaceno zálohově
way-advance_raised = Vyplaceno zálohově, včetně růstu cen
way-costs = Uznané náklady ({ $cover })
way-beyond-loss = Odpočty nad výši škody, které neuplatňujeme
way-beyond-advance = Již vyplaceno nad vypočtenou zálohu, nyní nežádáme zpět
way-payment = Dříve přiznané plnění
way-premium_set_off = Započtené pojistné
heading-to-do = Co od Vás potřebujeme
to-do-nothing = Nemusíte nic dělat.
to-do-nothing-yet = Zatím nemusíte nic dělat.
to-do-account = Pokud jste nám ještě nesdělili číslo účtu, na který Vám máme peníze poslat, sdělte nám je prosím.
to-do-premium = Zbývá uhradit splatné pojistné ve výši { $amount } ({ $cite }). Zaplaťte je prosím a u platby uveďte číslo pojistné smlouvy.
to-do-record = Evidujte prosím i nadále své výnosy a náklady a dejte nám vědět, až přerušení provozu skončí.
to-do-interim = V konečném vyúčtování odečteme vyplacené zálohy.
to-do-repay = Přeplatek prosím vraťte do { $date } na náš účet { $iban } a u platby uveďte číslo škodní události.
to-do-repay-no-account = Přeplatek prosím vraťte, až Vám písemně sdělíme číslo účtu a lhůtu.
repay-ground = Částku, kterou jsme vyplatili nad Váš nárok, je třeba vrátit ({ $cite }).
repay-pledgee = Pokud tuto částku nebo její část obdržela banka, v jejíž prospěch je plnění vinkulováno ({ $name }), sdělte nám to a o vrácení požádáme ji.
payment-due = Peníze budou připsány na účet nejpozději { $date } ({ $cite }).
payment-due-if-account = Budeme-li znát číslo Vašeho účtu včas, budou na něj peníze připsány nejpozději { $date } ({ $cite }).
payment-due-share = Peníze budou připsány nejpozději { $date } ({ $cite }). K úhradě Vaší části potřebujeme včas znát číslo Vašeho účtu.
payment-growth-waived = Po zvýšení o růst cen převyšují naše dosavadní platby Váš nárok. Vrácení té části zvýšení, která nárok převyšuje, nepožadujeme, a proto přičítáme { $amount } ({ $cite }).
pledgee-all = Celou tuto platbu poukážeme věřiteli, v jehož prospěch je Vaše pojistné plnění vinkulováno ({ $name }), na jeho účet { $iban } ({ $cite }).
pledgee-part = Z této platby poukážeme { $amount } věřiteli, v jehož prospěch je Vaše pojistné plnění vinkulováno ({ $name }), na jeho účet { $iban }; zbytek ve výši { $rest } vyplatíme Vám ({ $cite }).
pledgee-consents = Se souhlasem věřitele, v jehož prospěch je Vaše pojistné plnění vinkulováno ({ $name }), poukážeme tuto platbu Vám ({ $cite }).
pledgee-nothing = Věřiteli, v jehož prospěch je Vaše pojistné plnění vinkulováno ({ $name }), z této platby nic nepoukazujeme ({ $cite }).
reason-same-for = Totéž platí pro { $count ->
        [one] tuto položku
        [few] tyto položky
       *[other] tyto položky
    }: { $items }.
reason-item = „{ $name }“ ({ $amount })
heading-advice = Naše doporučení
advice-sum-insured = Doporučujeme Vám přehodnotit pojistnou částku s námi nebo se svým makléřem. Dokud bude nižší než částka potřebná k plnému krytí, může se plnění snížit i u další škody.
notice-opening = Vaši škodní událost ze dne { $date } stále šetříme a zatím ji nemůžeme uzavřít. Důvod je tento: „{ $text }“.
notice-expected = Předpokládáme, že šetření ukončíme do { $date }.
notice-no-decision = Tímto dopisem nerozhodujeme o tom, zda a v jaké výši pojistné plnění poskytneme.
notice-nothing = Zatím nemusíte nic dělat. Budeme-li od Vás něco potřebovat, napíšeme Vám.
notice-documents = Zašlete nám prosím co nejdříve tyto doklady a uveďte u nich číslo škodní události:
notice-document = { $text } ({ $cite })
heading-advance = Záloha na pojistné plnění
notice-advance = { $country ->
        [si] Můžete nás požádat, abychom Vám nespornou část nároku vyplatili jako zálohu
        [cz] Potrvá-li šetření déle, než stanoví zákon, můžete nás požádat o přiměřenou zálohu; odepřít ji můžeme, jen je-li k tomu rozumný důvod
       *[sk] Potrvá-li šetření déle, než stanoví zákon, můžete nás požádat o přiměřenou zálohu
    } ({ $cite }).
notice-pledgee = I případnou zálohu poukážeme bance, v jejíž prospěch je Vaše pojistné plnění vinkulováno ({ $name }), a to do výše její pohledávky, ledaže bude souhlasit s jiným postupem ({ $cite }).
payment-interest = Protože částku { $amount } platíme s prodlením, přičítáme k ní za uvedené dny úrok z prodlení ({ $cite }).
payment-interest-open = Protože nyní nic nevyplácíme, úrok nepřičítáme. Pokud jsme něco vyplatili opožděně, o úroku z toho Vám napíšeme zvlášť.
reasons-inside-loss = Částky, které jsme vynechali už při výpočtu samotné škody, nemají v tabulce na první straně vlastní řádek.
reasons-beyond-amount = Pokud tyto odpočty převyšují částku, od které se odečítají, uplatňujeme je jen do její výše.
letter-subject-costs-only = Úhrada nákladů – škodní událost č. { $number }
