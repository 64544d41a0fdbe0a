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
opening-no-advance = Za doslej nastalo škodo dodatne akontacije ne bo.
opening-costs-only = Sam obratovalni zastoj ni krit, povrnili pa bomo stroške za odvrnitev ali zmanjšanje škode v znesku { $amount }.
opening-nil = Zavarovalnina po obračunu znaša { $amount }, zato izplačila ne bo.
opening-overpaid = Izplačali smo že { $amount } več, kot vam pripada, zato vas prosimo, da ta znesek vrnete.
opening-declined = Zahtevku žal ne moremo ugoditi, ker vaše zavarovanje te škode ne krije.
opening-main-reason = Največji odbitek je postavka »{ $reason }« v znesku { $amount }.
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
way-interim_share = Zadržano do končnega obračuna
way-rescue_costs = Stroški za odvrnitev ali zmanjšanje škode
way-advance = Izplačana akontacija
way-payment = Že priznana zavarovalnina
way-premium_set_off = Pobotana premija
heading-to-do = Kaj potrebujemo od vas
to-do-nothing = Ničesar vam ni treba storiti.
to-do-account = Če nam številke računa za nakazilo še niste sporočili, vas prosimo, da to storite.
to-do-interim = Še naprej evidentirajte promet in stroške ter nas obvestite, ko se zastoj konča. Izplačane zneske bomo odšteli pri končnem obračunu.
to-do-repay = Prosimo, da znesek do { $date } vrnete na naš račun { $iban } in pri tem navedete številko škode.
to-do-repay-no-account = Prosimo, da znesek vrnete do { $date }. Za številko računa se obrnite na nas.
payment-due = Denar bo na računu najpozneje { $date } ({ $cite }).
pledgee-all = Vaša zavarovalnina je vinkulirana, zato jo bomo v celoti izplačali vinkulacijskemu upniku ({ $name }) na njegov račun { $iban } ({ $cite }).
pledgee-part = Vaša zavarovalnina je vinkulirana, zato bomo { $amount } izplačali vinkulacijskemu upniku ({ $name }) na njegov račun { $iban }, preostanek v znesku { $rest } pa vam ({ $cite }).
pledgee-consents = Vaša zavarovalnina je vinkulirana, vendar jo bomo s soglasjem vinkulacijskega upnika ({ $name }) izplačali vam ({ $cite }).
reason-same-for = Enako velja za naslednje postavke: { $items }.
reason-item = »{ $name }« ({ $amount })
heading-advice = Naše priporočilo
advice-sum-insured = Priporočamo, da z nami ali s svojim zavarovalnim posrednikom preverite zavarovalno vsoto. Dokler bo nižja od vsote, potrebne za polno kritje, bo zavarovalnina znižana tudi pri vsaki naslednji škodi.
notice-opening = vaš zahtevek za škodo z dne { $date } še obravnavamo in o njem za zdaj ne moremo odločiti. Razlog je naslednji: »{ $text }«.
notice-expected = Obravnavo bomo predvidoma zaključili do { $date }.
notice-no-decision = S tem dopisom ne odločamo o tem, ali bomo zavarovalnino izplačali in v kakšni višini.
notice-nothing = Za zdaj vam ni treba storiti ničesar. Če bomo od vas kaj potrebovali, vam bomo pisali.
notice-documents = Prosimo, da nam čim prej pošljete naslednje dokumente in pri tem navedete številko škode:
notice-document = { $text } ({ $cite })
heading-advance = Akontacija
notice-advance = { $country ->
        [si] Zahtevate lahko, da vam nesporni del zavarovalnine izplačamo kot akontacijo
       *[other] Če obravnava traja dlje od zakonskega roka, lahko zahtevate primerno akontacijo
    } ({ $cite }).
payment-interest = Ker znesek { $amount } plačujemo z zamudo, mu za navedene dni prištevamo zamudne obresti ({ $cite }).
reasons-inside-loss = Nekateri od teh zneskov v preglednici nimajo svoje vrstice, ker jih tam navedena škoda že ne vključuje.
letter-subject-costs-only = Obračun škode št. { $number }: povračilo stroškov
