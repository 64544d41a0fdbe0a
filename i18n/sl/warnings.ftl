### For the claims handler, never for the customer. Model-written. Words in `backticks` are keys and stay as they are.

heading-warnings = Opozorila za referenta
warning-line = Opozorilo: { $text }
decision-paid = za izplačilo
decision-nil = brez izplačila
decision-overpaid = preplačilo
decision-declined = zavrnjeno
settled-title = Škoda št. { $number } po pogojih { $wording }: { $decision }

warning-reading = Na ta obračun vpliva razlaga pogojev. { $reading }
warning-late-notice = Prijava je bila prepozna: škoda je bila prijavljena { $reported }, rok pa se je iztekel { $deadline }. Odšteto ni bilo nič; če se je škoda zaradi zamude povečala, nastavite `breach_percent`.
warning-totals-outlast = Zastoj traja dlje od dobe kritja. Preverite, ali skupni zneski zajemajo le čas do { $to }.
warning-shared-ledger = Ta postavka ima isto evidenco prometa kot »{ $other }«. Preverite, da ista škoda ne bo plačana dvakrat.
warning-under-half = Zaradi podzavarovanja ostane manj kot polovica škode. Če je bila zavarovalna vsota določena le za delež tega stroja, navedite računovodske podatke in promet za ta delež.
warning-sum-unchanged = Prejšnje izplačilo v znesku { $amount } po teh pogojih ne zmanjša zavarovalne vsote.
warning-declined-advance = Zahtevek je zavrnjen, izplačana pa je bila akontacija v znesku { $amount }. Dopis ne zahteva njenega vračila; o tem odločite posebej.
warning-declined-rescue = Zahtevek je zavrnjen, zato se stroški za odvrnitev ali zmanjšanje škode v znesku { $amount } tu ne povrnejo; o njih odločite posebej.
warning-named-peril-refused = V polici je navedena nevarnost `{ $peril }`, vendar je pogoji kljub temu ne krijejo. Pred zavrnitvijo preverite polico.
warning-currency = Polica je v valuti { $currency }, v državi teh pogojev pa se uporablja { $usual }. Preverite `currency`.
warning-stray-number = Pravilo teh pogojev uporablja število { $number }, ki ga njegovo določilo ne navaja. Preden pošljete dopis, zaženite `klauzula check`.
warning-before-effective = Zavarovanje se začne { $start }, ti pogoji pa so začeli veljati šele { $effective }. Preverite `wording`: morda veljajo starejši pogoji.
warning-settled-early = Dopis je datiran pred koncem dobe kritja, ki se izteče { $to }, zato so nekateri zneski le ocene. Preverite `settled`.
warning-unused-in-total-loss = Ključ `{ $key }` pri totalni škodi nima učinka in ni bil upoštevan.
warning-days-without-row = Nobena vrstica v `losses` nima zavarovanega zneska za te dneve: { $period }. Štejejo se za dneve brez škode.
warning-rows-share-days = Vrstica brez datumov in še ena vrstica navajata `{ $key }` za iste dneve. Upoštevani sta obe; preverite, ali gre za različne stroške.
warning-annual-unused = Ključ `annual` ni bil upoštevan: pri `basis = "actual"` se podzavarovanje ne preverja.
warning-annual-head-missing = Postavka `{ $key }` je zavarovana, vendar ni navedena, zato se pri preverjanju podzavarovanja šteje kot 0.
warning-no-price-growth = Pri akontaciji z dne { $date } ni podatka `price_growth_percent`, zato je odšteta v izplačanem znesku.
warning-code-page = Datoteka zahtevka ni v zapisu Unicode in je bila prebrana kot { $name }. Preverite imena v dopisu.
warning-letterhead-incomplete = Manjkajo podatki o zavarovalnici, ki jih zakon zahteva na poslovnih dopisih: { $keys }.
warning-objections-language = Zavarovalnica nima svojega odstavka o pritožbi v jeziku dopisa, zato je uporabljen privzeti.
warning-item-twice = Ena od prejšnjih postavk ima vse podatke enake. Preverite, ali ni vnesena dvakrat.
warning-duplicate-claim = Ta številka škode se v paketu pojavi večkrat. Preverite, ali škoda ni izplačana dvakrat; v preglednici si morajo vrstice iste škode slediti.
