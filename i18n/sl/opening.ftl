### The first page of a letter. Model-written; the comments in `en/opening.ftl` explain the arguments.
### A sentence that follows the salutation starts in lower case.

opening-final = obravnavo vašega { $insured ->
        [yes] zavarovalnega primera
       *[no] zahtevka za škodo
    } z dne { $date } smo zaključili.
opening-supplementary = ponovno smo preučili vaš zahtevek za škodo z dne { $date }, o katerem smo že odločili.
opening-interim = vaš zahtevek za škodo z dne { $date } še obravnavamo, zato ta dopis ni končni obračun.
opening-paid = Izplačali bomo { $amount }.
opening-more = Dodatno bomo izplačali { $amount }.
opening-advance = Za doslej nastalo škodo bomo za zdaj izplačali akontacijo v znesku { $amount }.
opening-further-advance = Za doslej nastalo škodo bomo za zdaj izplačali dodatno akontacijo v znesku { $amount }.
opening-advance-with-interest = Za zdaj bomo izplačali { $amount }; to je akontacija za doslej nastalo škodo z zamudnimi obrestmi.
opening-no-advance = Za doslej nastalo škodo akontacije ne bo.
opening-no-further-advance = Za doslej nastalo škodo dodatne akontacije ne bo.
opening-advance-set-off = Akontacijo, ki vam zdaj pripada, smo pobotali z neplačano premijo, zato izplačila ne bo.
opening-costs-only = Sam obratovalni zastoj ni krit, povrnili pa bomo stroške za odvrnitev ali zmanjšanje škode v znesku { $amount }.
opening-nil = Zavarovalnina po obračunu znaša { $amount }, zato izplačila ne bo.
opening-nil-paid = Kar vam pripada, je v celoti poravnano z našimi dosedanjimi izplačili, zato dodatnega izplačila ne bo.
opening-nil-set-off = Vse, kar vam pripada, smo pobotali z neplačano premijo, zato izplačila ne bo.
opening-nil-paid-and-set-off = Kar vam pripada, je v celoti poravnano z našimi dosedanjimi izplačili in s pobotom neplačane premije, zato dodatnega izplačila ne bo.
opening-overpaid = Izplačali smo že { $amount } več, kot vam pripada, zato vas prosimo, da ta znesek vrnete.
opening-declined = Zahtevku žal ne moremo ugoditi.
opening-declined-again = Žal moramo svojo odločitev spremeniti in ne moremo izplačati ničesar več.
opening-some-declined = Dela zahtevka ne moremo priznati; razloge navajamo v nadaljevanju.
opening-refund = Vrnili pa bomo premijo v znesku { $amount } ({ $cite }).
opening-main-reason = Največ, { $amount }, smo odšteli v vrstici »{ $reason }«.
opening-changes = Od našega zadnjega dopisa se je spremenilo naslednje: »{ $text }«.
summary-advance = Akontacija za izplačilo
summary-your-account = Vaš račun
summary-our-account = Naš račun
summary-repay-by = Rok vračila
summary-pledgee = Vinkulacijski upnik
summary-pledgee-account = Račun upnika
way-title = Od škode do izplačila
way-increased_costs = Priznani povečani stroški
way-time_deductible = Časovna franšiza
way-savings = Prihranki
way-excluded = Ni krito
way-franchise = Škoda v okviru integralne franšize
way-average = Podzavarovanje
way-importance = Prenizko naveden relativni pomen stroja
way-security = Varovanje, slabše od dogovorjenega
way-value_cap = Presežek nad dejansko vrednostjo stroja
way-second_year = Presežek nad mesečno mejo v naslednjem letu
way-deductible = Franšiza
way-limit = Presežek nad zavarovalno vsoto ali limitom
way-breach = Kršitev dolžnosti
way-others = Drugi odbitki
way-interim_share = Ni vključeno v akontacijo
way-rescue_costs = Stroški za odvrnitev ali zmanjšanje škode
way-advance = Izplačana akontacija
way-advance_raised = Akontacija, zvišana za rast cen
way-costs = Priznani stroški ({ $cover })
way-beyond-loss = Odbitki nad višino škode, ki vas ne bremenijo
way-beyond-advance = Že izplačano nad izračunano akontacijo, vračila zdaj ne zahtevamo
way-payment = Že priznana zavarovalnina
way-premium_set_off = Pobotana premija
heading-to-do = Kaj potrebujemo od vas
to-do-nothing = Ničesar vam ni treba storiti.
to-do-nothing-yet = Za zdaj vam ni treba storiti ničesar.
to-do-account = Če nam številke računa za nakazilo še niste sporočili, vas prosimo, da to storite.
to-do-premium = Zapadla premija v znesku { $amount } še ni plačana ({ $cite }). Prosimo, da jo poravnate in pri tem navedete številko police.
to-do-record = Prosimo, da še naprej evidentirate prihodke in stroške ter nas obvestite, ko se zastoj konča.
to-do-interim = Pri končnem obračunu bomo odšteli izplačane akontacije.
to-do-repay = Prosimo, da znesek do { $date } vrnete na naš račun { $iban } in pri tem navedete številko škode.
to-do-repay-no-account = Prosimo, da znesek vrnete, ko vam pisno sporočimo številko računa in rok vračila.
repay-ground = Presežek, ki smo ga izplačali, je treba vrniti ({ $cite }).
repay-pledgee = Če je ta znesek ali njegov del prejel vinkulacijski upnik ({ $name }), nam to sporočite in vračilo bomo zahtevali od njega.
payment-due = Denar bo na računu najpozneje { $date } ({ $cite }).
payment-due-if-account = Če bomo številko vašega računa prejeli pravočasno, bo denar na računu najpozneje { $date } ({ $cite }).
payment-due-share = Denar bo na računu najpozneje { $date } ({ $cite }). Za nakazilo vašega dela moramo pravočasno prejeti številko vašega računa.
payment-growth-waived = Dosedanja izplačila skupaj z rastjo cen presegajo znesek, ki vam pripada. Vračila tistega dela rasti, ki ta znesek presega, ne zahtevamo, zato prištevamo { $amount } ({ $cite }).
pledgee-all = Vaša zavarovalnina je vinkulirana, zato bomo to izplačilo v celoti nakazali vinkulacijskemu upniku ({ $name }) na njegov račun { $iban } ({ $cite }).
pledgee-part = Vaša zavarovalnina je vinkulirana, zato bomo od tega izplačila { $amount } nakazali vinkulacijskemu upniku ({ $name }) na njegov račun { $iban }, preostanek v znesku { $rest } pa vam ({ $cite }).
pledgee-consents = Vaša zavarovalnina je vinkulirana, vendar bomo to izplačilo s soglasjem vinkulacijskega upnika ({ $name }) nakazali vam ({ $cite }).
pledgee-nothing = Vaša zavarovalnina je vinkulirana, vendar vinkulacijski upnik ({ $name }) od tega izplačila ne prejme ničesar ({ $cite }).
reason-same-for = Enako velja za { $count ->
        [one] naslednjo postavko
        [two] naslednji postavki
       *[other] naslednje postavke
    }: { $items }.
reason-item = »{ $name }« ({ $amount })
heading-advice = Naše priporočilo
advice-sum-insured = Priporočamo, da z nami ali s svojim zavarovalnim posrednikom preverite zavarovalno vsoto. Dokler bo nižja od vsote, potrebne za polno kritje, se lahko zavarovalnina zniža tudi pri naslednji škodi.
notice-opening = vaš zahtevek za škodo z dne { $date } še obravnavamo in o njem za zdaj ne moremo odločiti. Razlog je naslednji: »{ $text }«.
notice-expected = Obravnavo bomo predvidoma zaključili do { $date }.
notice-no-decision = S tem dopisom ne odločamo o tem, ali bomo zavarovalnino izplačali in v kakšni višini.
notice-nothing = Za zdaj vam ni treba storiti ničesar. Če bomo od vas kaj potrebovali, vam bomo pisali.
notice-documents = Prosimo, da nam čim prej pošljete naslednje dokumente in pri tem navedete številko škode:
notice-document = { $text } ({ $cite })
heading-advance = Akontacija
notice-advance = { $country ->
        [si] Zahtevate lahko, da vam nesporni del zavarovalnine izplačamo kot akontacijo
        [cz] Če obravnava traja dlje od zakonskega roka, lahko zahtevate primerno akontacijo, ki jo smemo odreči le iz utemeljenega razloga
       *[sk] Če obravnava traja dlje od zakonskega roka, lahko zahtevate primerno akontacijo
    } ({ $cite }).
notice-pledgee = Vaša zavarovalnina je vinkulirana, zato tudi akontacijo do višine svoje terjatve prejme vinkulacijski upnik ({ $name }), razen če soglaša z drugačnim izplačilom ({ $cite }).
payment-interest = Ker znesek { $amount } plačujemo z zamudo, mu za navedene dni prištevamo zamudne obresti ({ $cite }).
payment-interest-open = Ker zdaj ni izplačila, obresti ne prištevamo. Če smo kaj izplačali prepozno, vam bomo o obrestih od tega pisali posebej.
reasons-inside-loss = Zneski, ki smo jih izločili že pri ugotavljanju same škode, v preglednici na prvi strani nimajo svoje vrstice, saj jih tam navedena škoda ne vključuje več.
reasons-beyond-amount = Če ti odbitki presegajo znesek, od katerega se odštejejo, jih upoštevamo le do njegove višine.
letter-subject-costs-only = Obračun škode št. { $number }: povračilo stroškov
