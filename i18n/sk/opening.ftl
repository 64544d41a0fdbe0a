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
opening-further-advance = Za doteraz vzniknutú škodu zatiaľ vyplatíme ďalší preddavok vo výške { $amount }.
opening-advance-with-interest = Zatiaľ vyplatíme { $amount }; ide o preddavok za doteraz vzniknutú škodu a úrok z omeškania.
opening-no-advance = Za doteraz vzniknutú škodu nevychádza na výplatu žiadny preddavok.
opening-no-further-advance = Za doteraz vzniknutú škodu nevychádza na výplatu žiadny ďalší preddavok.
opening-advance-set-off = Preddavok, ktorý Vám teraz patrí, sme započítali proti nezaplatenému poistnému, preto na výplatu nezostáva nič.
opening-costs-only = Na samotné prerušenie prevádzky sa poistenie nevzťahuje, vyplatíme však { $amount } ako náhradu nákladov na odvrátenie alebo zmiernenie škody.
opening-nil = Vypočítané poistné plnenie je { $amount }, preto Vám nevzniká nárok na výplatu.
opening-nil-paid = Plnenie, ktoré Vám patrí, je uhradené tým, čo sme už vyplatili, preto nič nedoplácame.
opening-nil-set-off = Celú sumu, ktorá Vám patrí, sme započítali proti nezaplatenému poistnému, preto na výplatu nezostáva nič.
opening-nil-paid-and-set-off = Plnenie, ktoré Vám patrí, je uhradené tým, čo sme už vyplatili, a započítaním nezaplateného poistného, preto nič nedoplácame.
opening-overpaid = Suma, ktorú sme už vyplatili, prevyšuje Váš nárok o { $amount }. Prosíme Vás o vrátenie tohto preplatku.
opening-declined = S ľútosťou Vám oznamujeme, že poistné plnenie nemôžeme poskytnúť.
opening-declined-again = S ľútosťou Vám oznamujeme, že svoje rozhodnutie meníme a ďalšie plnenie nemôžeme poskytnúť.
opening-some-declined = Za časť nároku plnenie poskytnúť nemôžeme; dôvody uvádzame nižšie.
opening-refund = Vrátime Vám však poistné vo výške { $amount } ({ $cite }).
opening-main-reason = Plnenie najviac znížil riadok „{ $reason }“, a to o { $amount }.
opening-changes = Od nášho posledného listu sa zmenilo toto: „{ $text }“.
summary-advance = Preddavok na výplatu
summary-your-account = Váš účet
summary-our-account = Náš účet
summary-repay-by = Termín vrátenia
summary-pledgee = Vinkulované v prospech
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
way-interim_share = Nezahrnuté do preddavku
way-rescue_costs = Náklady na odvrátenie alebo zmiernenie škody
way-advance = Vyplatené preddavky
way-advance_raised = Vyplatené preddavky zvýšené o rast cien
way-costs = Uznané náklady ({ $cover })
way-beyond-loss = Odpočty nad výšku škody, ktoré neuplatňujeme
way-beyond-advance = Vyplatené nad vypočítaný preddavok, teraz nežiadame späť
way-payment = Skôr priznané plnenie
way-premium_set_off = Započítané poistné
heading-to-do = Čo od Vás potrebujeme
to-do-nothing = Nemusíte nič robiť.
to-do-nothing-yet = Zatiaľ nemusíte nič robiť.
to-do-account = Ak ste nám ešte neoznámili číslo účtu, na ktorý Vám máme peniaze poslať, urobte tak, prosím.
to-do-premium = Naďalej evidujeme splatné a nezaplatené poistné vo výške { $amount } ({ $cite }). Uhraďte ho, prosím, a pri platbe uveďte číslo poistnej zmluvy.
to-do-record = Naďalej, prosím, evidujte výnosy a náklady a oznámte nám, keď sa prerušenie prevádzky skončí.
to-do-interim = V konečnom vyúčtovaní odpočítame vyplatené preddavky.
to-do-repay = Preplatok vráťte, prosím, do { $date } na náš účet { $iban }. Pri platbe uveďte číslo škodovej udalosti.
to-do-repay-no-account = Preplatok vráťte, prosím, až keď Vám písomne oznámime číslo účtu a termín.
repay-ground = To, čo sme vyplatili nad Váš nárok, treba vrátiť ({ $cite }).
repay-pledgee = Ak túto sumu alebo jej časť dostala banka, v ktorej prospech je plnenie vinkulované ({ $name }), oznámte nám to a o vrátenie požiadame ju.
payment-due = Peniaze budú pripísané na účet do { $date } ({ $cite }).
payment-due-if-account = Ak budeme včas poznať číslo Vášho účtu, peniaze naň budú pripísané do { $date } ({ $cite }).
payment-due-share = Peniaze budú pripísané do { $date } ({ $cite }). Na úhradu Vašej časti potrebujeme včas poznať číslo Vášho účtu.
payment-growth-waived = Po zvýšení o rast cien sú naše doterajšie platby vyššie ako Váš nárok. Vrátenie tej časti navýšenia, ktorá nárok prevyšuje, nežiadame, preto pripočítavame { $amount } ({ $cite }).
pledgee-all = Celú túto platbu poukážeme veriteľovi, v ktorého prospech je Vaše poistné plnenie vinkulované ({ $name }), na jeho účet { $iban } ({ $cite }).
pledgee-part = Z tejto platby poukážeme { $amount } veriteľovi, v ktorého prospech je Vaše poistné plnenie vinkulované ({ $name }), na jeho účet { $iban } a zvyšok vo výške { $rest } Vám ({ $cite }).
pledgee-consents = So súhlasom veriteľa, v ktorého prospech je Vaše poistné plnenie vinkulované ({ $name }), poukážeme túto platbu Vám ({ $cite }).
pledgee-nothing = Veriteľovi, v ktorého prospech je Vaše poistné plnenie vinkulované ({ $name }), z tejto platby nepoukazujeme nič ({ $cite }).
reason-same-for = To isté platí pre { $count ->
        [one] túto položku
       *[other] tieto položky
    }: { $items }.
reason-item = „{ $name }“ ({ $amount })
heading-advice = Naše odporúčanie
advice-sum-insured = Odporúčame Vám prehodnotiť poistnú sumu s nami alebo so svojím maklérom. Kým bude nižšia ako suma potrebná na plné krytie, môžeme plnenie krátiť aj pri ďalšej škode.
notice-opening = Vašu škodovú udalosť zo dňa { $date } ešte prešetrujeme a zatiaľ ju nemôžeme uzavrieť. Dôvod je tento: „{ $text }“.
notice-expected = Predpokladáme, že prešetrovanie ukončíme do { $date }.
notice-no-decision = Týmto listom nerozhodujeme o tom, či a v akej výške poskytneme poistné plnenie.
notice-nothing = Zatiaľ nemusíte nič robiť. Ak budeme od Vás niečo potrebovať, napíšeme Vám.
notice-documents = Pošlite nám, prosím, čo najskôr tieto doklady a uveďte pri nich číslo škodovej udalosti:
notice-document = { $text } ({ $cite })
heading-advance = Preddavok
notice-advance = { $country ->
        [si] Môžete nás požiadať, aby sme Vám nespornú časť nároku vyplatili ako preddavok
        [cz] Ak prešetrovanie trvá dlhšie, než predpokladá zákon, môžete nás požiadať o primeraný preddavok, ktorý smieme odoprieť len z rozumného dôvodu
       *[sk] Ak prešetrovanie trvá dlhšie, než predpokladá zákon, môžete nás požiadať o primeraný preddavok
    } ({ $cite }).
notice-pledgee = Aj prípadný preddavok poukážeme banke, v ktorej prospech je Vaše poistné plnenie vinkulované ({ $name }), a to do výšky jej pohľadávky, ak nedá súhlas na iný postup ({ $cite }).
payment-interest = Keďže sumu { $amount } platíme s omeškaním, pripočítavame k nej za uvedené dni úrok z omeškania ({ $cite }).
payment-interest-open = Keďže teraz nič nevyplácame, úrok nepripočítavame. Ak sme niečo vyplatili oneskorene, o úroku z toho Vám napíšeme osobitne.
reasons-inside-loss = Suma, ktorú sme vynechali už pri výpočte samotnej škody, nemá v tabuľke na prvej strane vlastný riadok.
reasons-beyond-amount = Ak tieto odpočty prevyšujú sumu, od ktorej sa odpočítavajú, uplatňujeme ich len do jej výšky.
letter-subject-costs-only = Škodová udalosť č. { $number } – úhrada nákladov
