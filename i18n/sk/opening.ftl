### The first page of a letter and the delay notice in Slovak; model-written. The English file explains the arguments.

opening-final = ukončili sme prešetrovanie Vašej { $insured ->
        [yes] poistnej udalosti
       *[no] škodovej udalosti
    } zo dňa { $date }.
opening-supplementary = znova sme posúdili Vašu škodovú udalosť zo dňa { $date }, ktorú sme už uzavreli.
opening-interim = Vašu škodovú udalosť zo dňa { $date } ešte prešetrujeme a tento list nie je jej konečným vyúčtovaním.
opening-paid = Vyplatíme { $amount }.
opening-more = Doplatíme ešte { $amount }.
opening-advance = Za doteraz vzniknutú škodu zatiaľ vyplatíme preddavok vo výške { $amount }.
opening-no-advance = Za doteraz vzniknutú škodu Vám ďalší preddavok nepatrí.
opening-costs-only = Na samotné prerušenie prevádzky sa poistenie nevzťahuje, vyplatíme však { $amount } ako náhradu nákladov na odvrátenie alebo zmiernenie škody.
opening-nil = Vypočítané poistné plnenie je { $amount }, preto Vám nevzniká nárok na výplatu.
opening-overpaid = Suma, ktorú sme už vyplatili, prevyšuje Váš nárok o { $amount }. Prosíme Vás o vrátenie tohto preplatku.
opening-declined = S ľútosťou Vám oznamujeme, že poistné plnenie nemôžeme poskytnúť, pretože Vaše poistenie sa na túto škodu nevzťahuje.
opening-main-reason = Najväčšou odpočítanou položkou je „{ $reason }“ vo výške { $amount }.
opening-changes = Od nášho posledného listu sa zmenilo toto: „{ $text }“.
summary-advance = Preddavok na výplatu
summary-your-account = Váš účet
summary-our-account = Náš účet
summary-repay-by = Termín vrátenia
summary-pledgee = Záložný veriteľ
summary-pledgee-account = Účet veriteľa
way-title = Prehľad výpočtu
way-increased_costs = Uznané zvýšené náklady
way-time_deductible = Časová spoluúčasť
way-savings = Úspory
way-excluded = Nekryté poistením
way-franchise = Škoda v rámci franšízy
way-average = Podpoistenie
way-importance = Podhodnotená dôležitosť stroja
way-security = Slabšie než dojednané zabezpečenie
way-value_cap = Nad časovú hodnotu stroja
way-second_year = Nad mesačné maximum v ďalšom roku
way-deductible = Spoluúčasť
way-limit = Nad poistnú sumu alebo limit
way-breach = Porušenie povinností
way-others = Ostatné odpočty
way-interim_share = Zadržané do konečného vyúčtovania
way-rescue_costs = Náklady na odvrátenie alebo zmiernenie škody
way-advance = Vyplatené preddavky
way-payment = Skôr priznané plnenie
way-premium_set_off = Započítané poistné
heading-to-do = Čo od Vás potrebujeme
to-do-nothing = Nemusíte nič robiť.
to-do-account = Ak ste nám ešte neoznámili číslo účtu, na ktorý Vám máme peniaze poslať, urobte tak, prosím.
to-do-interim = Naďalej, prosím, evidujte obrat a náklady a oznámte nám, keď sa prerušenie prevádzky skončí. Vyplatené sumy odpočítame v konečnom vyúčtovaní.
to-do-repay = Preplatok vráťte, prosím, do { $date } na náš účet { $iban }. Pri platbe uveďte číslo škodovej udalosti.
to-do-repay-no-account = Preplatok vráťte, prosím, do { $date }. Číslo účtu Vám oznámime na požiadanie.
payment-due = Peniaze budú pripísané na účet do { $date } ({ $cite }).
pledgee-all = Vaše poistné plnenie je vinkulované, preto ho celé vyplatíme záložnému veriteľovi, ktorým je { $name }, na jeho účet { $iban } ({ $cite }).
pledgee-part = Vaše poistné plnenie je vinkulované, preto { $amount } vyplatíme záložnému veriteľovi, ktorým je { $name }, na jeho účet { $iban } a zvyšok vo výške { $rest } Vám ({ $cite }).
pledgee-consents = Vaše poistné plnenie je vinkulované, no so súhlasom záložného veriteľa, ktorým je { $name }, ho vyplatíme Vám ({ $cite }).
reason-same-for = To isté platí pre tieto položky: { $items }.
reason-item = „{ $name }“ ({ $amount })
heading-advice = Naše odporúčanie
advice-sum-insured = Odporúčame Vám prehodnotiť poistnú sumu s nami alebo so svojím maklérom. Kým bude nižšia ako suma potrebná na plné krytie, budeme plnenie krátiť aj pri každej ďalšej škode.
notice-opening = Vašu škodovú udalosť zo dňa { $date } ešte prešetrujeme a zatiaľ ju nemôžeme uzavrieť. Dôvod je tento: „{ $text }“.
notice-expected = Predpokladáme, že prešetrovanie ukončíme do { $date }.
notice-no-decision = Týmto listom nerozhodujeme o tom, či a v akej výške poskytneme poistné plnenie.
notice-nothing = Zatiaľ nemusíte nič robiť. Ak budeme od Vás niečo potrebovať, napíšeme Vám.
notice-documents = Pošlite nám, prosím, čo najskôr tieto doklady a uveďte pri nich číslo škodovej udalosti:
notice-document = { $text } ({ $cite })
heading-advance = Preddavok
notice-advance = { $country ->
        [si] Môžete nás požiadať, aby sme Vám nespornú časť nároku vyplatili ako preddavok
       *[other] Ak prešetrovanie trvá dlhšie, než predpokladá zákon, môžete nás požiadať o primeraný preddavok
    } ({ $cite }).
payment-interest = Keďže sumu { $amount } platíme s omeškaním, pripočítavame k nej za uvedené dni úrok z omeškania ({ $cite }).
reasons-inside-loss = Niektoré z týchto súm nemajú v tabuľke vlastný riadok, pretože škoda v nej uvedená ich už nezahŕňa.
letter-subject-costs-only = Škodová udalosť č. { $number } – úhrada nákladov
