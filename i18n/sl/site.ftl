### The reference site.

## Every page

site-name = Zavarovalni pogoji
site-language-name = Slovenščina
site-skip = Preskoči na vsebino
site-menu = Glavni meni
site-languages = Jezik spletišča
site-wordings = Pogoji
site-comparison = Primerjava
site-glossary = Slovar
site-caveat = Razlage, opombe, popravke, primerjave in slovar je pripravil jezikovni model, pravnik pa jih ni pregledal. Zavezujoče je le podpisano besedilo pogojev.
site-country-sk = Slovaška
site-country-cz = Češka
site-country-si = Slovenija

## Search

site-search = Išči po pogojih
site-search-where = Pogoji za iskanje
site-search-all = Vsi
site-search-results = Najdena določila
site-search-loading = Nalaganje …
site-search-failed = Iskalnika ni bilo mogoče naložiti. Poskusite vnesti znova.
site-search-none = Nobeno določilo se ne ujema.
site-search-missing = Take določbe ni
site-search-parent = Najbližja nadrejena
site-search-silent = Teh besed ni v pogojih
site-search-instead = Raje poišči
site-search-everywhere = Išči po vseh pogojih

## The front page

site-introduction = Berite, iščite in navajajte posamezna določila ter si oglejte, kako se uporabijo pri reševanju škode.
site-search-help = Poiščite besedo v kateri koli obliki, s strešicami ali brez njih, besedno zvezo v narekovajih ali navedbo, na primer »11. člen«. Iskanje začnete s tipko /.

## A wording

site-effective = veljajo od { $date }
site-preamble = Uvod
site-outline = Kazalo
site-copy = Kopiraj navedbo
site-copied = Kopirano
site-not-copied = Kopiranje ni uspelo
site-key = Kako brati to stran
site-key-reference = Sklic na določilo teh pogojev
site-key-term = Opredeljen izraz. S klikom prikažete opredelitev
site-key-elsewhere = Sklic na dokument, ki ga na tem spletišču ni
site-key-missing = Sklic na določilo, ki ga v teh pogojih ni
site-key-inferred = Številka v oglatih oklepajih v prejetem besedilu manjka ali je natisnjena napačno
site-key-margin = Opombe ob določilih niso del pogojev. Pripravil jih je jezikovni model.
site-roles = Določila po vlogi
site-role-computed = Izračuna pravilo
site-role-input = Vnese cenilec
site-role-finding = Odloči ugotovitev
site-role-no-effect = Brez vpliva na znesek
site-remark-role = Vloga:
site-remark-rule = V izračunu
site-remark-reading = Razlaga
site-remark-note = Nejasnost
site-remark-erratum = Popravljeno
site-terms = Opredeljeni izrazi

## The comparison and the glossary

site-comparison-title = Primerjava pogojev
site-comparison-introduction = Kaj posamezni pogoji določajo o vsaki temi in v katerih določilih.
site-topics = Teme
site-no-summary = Za to temo ni povzetka.
site-no-topics = Nobeni od teh pogojev nimajo povzetkov za primerjavo.
site-glossary-introduction = Zavarovalni izrazi v štirih jezikih z opredelitvami iz pogojev. Opredelitev velja le za svoje pogoje; prevodi so si blizu, a pravno niso vedno enaki.

## A worked example

site-example = Primer izračuna
site-example-introduction = Izmišljena škoda, obračunana po teh pogojih. Vsak korak je povezan s svojim določilom.
site-facts = Škodni dogodek
site-fact-insured = Zavarovanec
site-fact-peril = Vzrok
site-fact-date = Dan nastanka škode
site-fact-interruption = Obratovalni zastoj
site-fact-sum-insured = Zavarovalna vsota
site-fact-advance = Akontacija
site-letter = Preberi dopis
site-letter-pdf = Dopis v PDF
site-claim-file = Datoteka s podatki o škodi

## The topics by which wordings are compared

topic-subject = Predmet zavarovanja
topic-perils = Zavarovane nevarnosti
topic-exclusions = Glavne izključitve
topic-indemnity-period = Doba kritja
topic-loss = Obračun škode
topic-underinsurance = Podzavarovanje
topic-deductible = Franšiza
topic-limit = Zgornja meja izplačila
topic-mitigation = Stroški za zmanjšanje škode
topic-advances = Akontacije
topic-duties = Dolžnosti po škodi
topic-disputes = Spori

## Definitions, and what folds away

site-apparatus = Vloge določb in popravki
site-apparatus-open = Zdaj so navedeni ob določbah in se natisnejo z njimi.
site-close = Zapri
site-glossary-used = Uporabljeno v
site-no-concepts = Ti pogoji v slovarju nimajo gesel. Izrazi, ki jih pogoji opredeljujejo, so na koncu njihove strani.

## What changed in a revision

site-changes = Kaj se je spremenilo
site-changes-introduction = Vse določbe, ki se razlikujejo od prejšnjega besedila. Črtane besede so prečrtane, nove pa podčrtane.
site-changes-none = Besedilo se ni spremenilo.
site-changes-earlier = Prejšnje besedilo
site-changes-later = Novejše besedilo
site-changes-formerly = prej
site-change-added = Dodano
site-change-removed = Črtano
site-change-reworded = Spremenjeno
site-change-renumbered = Samo preštevilčeno

## The command

site-holds-others = Spletišče vsebuje besedila drugih zavarovalnic: { $wordings }. Če želite objaviti samo svoja, vsako navedite z --wording ID; oznake izpiše `klauzula wordings`.
site-lacks-earlier = { $pack } nadomešča paket { $earlier }, ki ga na spletišču ni, zato ni pregleda sprememb. Če ga želite, obdržite prejšnji paket med svojimi pogoji in objavite oba.
