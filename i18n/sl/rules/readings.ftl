### The readings that an insurer can switch. Model-written.

## Keys

key-readings = Kako zavarovalnica razlaga pogoje
    .help = Le kjer zavarovalnica določbo razlaga drugače, kot je privzeto. V glavi dopisa lahko razlage določite za vse zahtevke.
key-first-day = Prvi dan obdobja
key-similar-peril = Nevarnost, ki je izključitev ne navaja
key-increased-costs = Povečani strošek, nižji od preprečene škode
key-readings-wear = Obraba zamenjanih delov
key-trading-loss = Izguba iz poslovanja, če dobiček ni zavarovan
key-average-ratio = Razmerje podzavarovanja, če doba kritja ni 12 mesecev
key-long-period = Potrebna vsota pri dobi kritja nad 12 mesecev
key-average-sum = Vsota, po kateri se presoja podzavarovanje
key-damage-average = Podzavarovanje pri materialni škodi
key-value-cap = Vrstni red podzavarovanja in dejanske vrednosti
key-next-year-cap = Mesečna meja v naslednjem zavarovalnem letu
key-average-order = Vrstni red podzavarovanja in franšize
key-deductibles = Franšize pri več postavkah
key-limit-order = Vrstni red franšize in limita
choice-loss-day = dan nastanka škode
choice-next-day = naslednji dan
choice-not-insured = ni zavarovana
choice-insured = je zavarovana
choice-as-spent = povrne se nastali strošek
choice-as-averted = povrne se preprečena škoda
choice-deducted = se odšteje
choice-not-deducted = se ne odšteje
choice-adjusted = po preračunanem prometu
choice-annual-turnover = po letnem prometu
choice-pro-rata = sorazmerno s številom mesecev
choice-whole-years = za cela leta
choice-full-sum = celotna zavarovalna vsota
choice-sum-left = preostanek po prejšnjih škodah
choice-with-average = se upošteva
choice-without-average = se ne upošteva
choice-average-first = najprej podzavarovanje
choice-cap-first = najprej dejanska vrednost
choice-deductible-first = najprej franšiza
choice-limit-first = najprej limit
choice-only-if-stated = le če jo določa polica
choice-twelfth = dvanajstina zavarovalne vsote
choice-highest = le najvišja
choice-each = pri vsaki postavki njena

## For the customer. Each side's sentence lacks its full stop, which `reading-applied` adds.

heading-readings = Kjer je pogoje mogoče razlagati na dva načina
reading-applied = { $reading } ({ $cite }).
reading-side = { $reading }.
reading-of-pack = { $words }
reading-first-day-loss-day = Obdobja štejemo v celih koledarskih dneh, pri čemer je prvi dan že dan nastanka škode
reading-first-day-next-day = Pri določanju konca dogovorjene dobe ne štejemo dneva, ko se je začela
reading-similar-peril-not-insured = Ta nevarnost v izključitvi ni izrecno navedena, vendar jo štejemo med podobne nevarnosti, ki so prav tako izključene
reading-similar-peril-insured = Ta nevarnost v izključitvi ni navedena, zato jo štejemo za zavarovano
reading-increased-costs-as-spent = Povečani strošek povrnemo v višini, v kateri je nastal, tudi če je z njim ohranjeni kosmati dobiček višji
reading-increased-costs-as-averted = Za povečani strošek izplačamo z njim ohranjeni kosmati dobiček, tudi če je ta višji od stroška
reading-wear-deducted = Določilo razlagamo tako, da se poleg uporabnih ostankov odšteje tudi obraba zamenjanih delov
reading-wear-not-deducted = Odštejemo uporabne ostanke, ne pa tudi obrabe zamenjanih delov
reading-trading-loss-deducted = Izgubo iz poslovanja upoštevamo, čeprav dobiček ni zavarovan, saj ta del stroškov tudi sicer ne bi bil pokrit
reading-trading-loss-not-deducted = Ker dobiček ni zavarovan, ne upoštevamo niti izgube iz poslovanja
reading-average-ratio-adjusted = Letni promet, preračunan na dobo kritja, uporabimo tako pri presoji podzavarovanja kot pri izračunu razmerja za znižanje
reading-average-ratio-annual-turnover = Podzavarovanje presojamo po letnem prometu, preračunanem na dobo kritja, razmerje za znižanje pa izračunamo iz nepreračunanega letnega prometa
reading-long-period-pro-rata = Pri dobi kritja, daljši od 12 mesecev, letni promet povečamo sorazmerno s številom njenih mesecev, ne pa na cela leta
reading-long-period-whole-years = Pri dobi kritja, daljši od 12 mesecev, podzavarovanje presojamo po prometu za cela leta
reading-average-sum-full-sum = Podzavarovanje presojamo po celotni zavarovalni vsoti, ne glede na prejšnja izplačila iz nje
reading-average-sum-sum-left = Podzavarovanje presojamo po preostanku zavarovalne vsote po prejšnjih izplačilih
reading-damage-average-with-average = Pravilo o podzavarovanju uporabljamo tudi pri škodi na strojih, ne le pri obratovalnem zastoju
reading-damage-average-without-average = Pravila o podzavarovanju pri škodi na strojih ne uporabljamo
reading-value-cap-average-first = Znesek omejimo na dejansko vrednost stroja šele po znižanju zaradi podzavarovanja
reading-value-cap-cap-first = Krito škodo najprej omejimo na dejansko vrednost stroja in jo šele nato znižamo zaradi podzavarovanja
reading-next-year-cap-only-if-stated = Ker polica ne določa obveznosti za zadnji mesec leta, za naslednje zavarovalno leto ne uporabljamo mesečne zgornje meje
reading-next-year-cap-twelfth = Štejemo, da obveznost za zadnji mesec leta znaša dvanajstino zavarovalne vsote
reading-average-order-average-first = Znesek najprej znižamo zaradi podzavarovanja, nato pa odštejemo celotno franšizo
reading-average-order-deductible-first = Franšiza se odšteje pred znižanjem zaradi podzavarovanja, zato jo znižamo v enakem razmerju
reading-deductibles-highest = Za vse postavke skupaj odštejemo le eno franšizo
reading-deductibles-each = Pri vsaki postavki odštejemo njeno franšizo
reading-limit-order-deductible-first = Najprej odštejemo franšizo, nato upoštevamo zgornjo mejo obveznosti
reading-limit-order-limit-first = Najprej upoštevamo zgornjo mejo obveznosti, nato odštejemo franšizo

## For the handler. Each follows the pack’s words, or the sentence of a side, in `warning-reading`.

other-side-pays = {" "}Če bi imel ključ `{ $key }` vrednost `{ $choice }`, bi bil znesek za izplačilo { $amount }.
other-side-declines = {" "}Če bi imel ključ `{ $key }` vrednost `{ $choice }`, bi bil zahtevek zavrnjen.
other-side-unknown = {" "}Iz teh podatkov ni mogoče izračunati, kolikšno bi bilo izplačilo, če bi imel ključ `{ $key }` vrednost `{ $choice }`.
fault-readings-not-taken = Glava dopisa določa to razlago, zahtevek pa je bil obračunan brez nje.
    .hint = Zahtevek obračunajte s to glavo dopisa ali pa v njem navedite lastno izbiro v `readings`.
