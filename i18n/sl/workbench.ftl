### The local server: its refusals, and the questions of its form.

fault-foreign-request = Ta strežnik odgovarja le svoji strani in programom v tem računalniku.
    .hint = Uporabite naslov, ki ga je izpisal ukaz `klauzula serve`.
fault-request = Zahteva je napačna: { $cause }.
    .hint = Glejte /api/openapi.json.
fault-not-found = Na tem naslovu ni ničesar.
    .hint = Začnite na začetni strani.
fault-media-type = Vrsta vsebine ne ustreza datoteki škode.
    .hint = Pošljite jo kot application/json ali application/toml.
fault-internal = V Klauzuli je prišlo do notranje napake.
    .hint = Shranite škodo in prijavite napako.
fault-request-stalled = Vsebina zahteve ni prispela pravočasno.
    .hint = Pošljite jo znova.

## Behind each question are the fields that a yes needs.

question-interim = Ali gre za zdaj le za akontacijo?
question-other-days = Ali se je zastoj začel pozneje ali je podjetje prenehalo?
question-rescue = Ali so nastali stroški za odvrnitev ali zmanjšanje škode?
question-breach = Ali je stranka kršila kako obveznost?
question-repay = Ali je treba preplačilo vrniti do določenega dne?
question-perils = Ali polica navaja še druge nevarnosti?
question-policy-terms = Ali ima polica skupni limit ali druge posebne dogovore?
question-earlier = Ali je bila v tem zavarovalnem letu že druga škoda?
question-premium = Ali je premija neplačana, plačana prepozno ali jo je treba vrniti?
question-pledge = Ali je polica vinkulirana v korist banke?
question-books = Želite škodo raje izračunati iz izkazov in prometa?
question-totals = Nimate evidence, le seštevke?
question-standard = Bi se promet razlikoval od lanskega?
question-sales = Popolno zaprtje, prodaja drugje ali zgodnejši zagon?
question-not-repaired = Ali je stroj uničen, se ne popravlja ali zanj ni več nadomestnih delov?
question-more-costs = Ali so poleg popravila še stroški, na primer prevoz?
question-deductions = Ali se odštejejo izboljšave, obraba ali ostanki?
question-increased = Ali je imela stranka več stroškov, da je lahko poslovala?
question-savings = Ali so bili zaradi zastoja prihranjeni kakšni stroški?
question-findings = Ali je stranka zahtevala več, kot je krito?
question-importance = Ali polica navaja pomembnost stroja?
question-item-terms = Ali ima postavka druge dogovore, na primer prvi riziko ali franšizo v odstotkih?
question-advance = Ali je bila izplačana akontacija?
question-payment = Ali je bil končni obračun že poslan?
question-interest = Ali stranki pripadajo zamudne obresti?
question-declined = Ali izključitev velja za celotno škodo ali za nekatere postavke?
question-accounts-months = Ali so izkazi za obdobje, ki ni dvanajstmesečno?
question-readings = Ali se pogoji pri tej škodi razlagajo drugače kot običajno?
question-delay = Ali je treba stranko obvestiti o podaljšani obravnavi?
question-letter = Drug jezik dopisa ali drug nagovor?
question-party = Še drugi podatki za dopis?
question-other-insurer = Druga zavarovalnica ali podpisnik kot običajno?

## The kinds of standard turnover

standard-plain = Lanski { $days ->
        [same-weekdays] isti dnevi v tednu
       *[other] isti datumi
    }
standard-months = { $basis }, s trendom za { $trend } mes.
standard-percent = { $basis }, s trendom { $trend }
question-used-up = Ali je prejšnja škoda izkoristila del kritja?
readings-of-insurer = Veljajo za vsako škodo, ki nima svoje razlage, če njeni pogoji puščajo vprašanje odprto. Pri praznem polju velja privzeta razlaga. Škoda, za katero je dopis že izdan, obdrži razlage iz tega dopisa.
