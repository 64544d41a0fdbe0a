### Doubts: a figure is probably wrong. For the handler. Model-written. Words in `backticks` are keys and stay as they are.
### $one and $other are a `doubt-figure`, and do not inflect.

heading-doubts = Pochybnosti: prověřte je před odesláním dopisu
key-confirmed = Prověřené pochybnosti
    .help = Každou uveďte až po prověření. Stane se z ní poznámka a zpracování v přísném režimu už nezastaví.
doubt-confirm = Je-li vše správně, přidejte "{ $code }" do `confirmed` v tabulce `claim`.
doubt-confirmed = Správnost je potvrzena kódem "{ $code }" v `confirmed`.
doubt-figure = „{ $name }“ ({ $amount })
doubt-loss = Škoda za položku
doubt-accounts = Obrat podle účetních výsledků
doubt-accounts-year = Obrat podle účetních výsledků přepočtený na rok
doubt-sums-insured = Součet pojistných částek

## Turnover

warning-rate = Z údajů { $one } a { $other } vychází nepravděpodobná míra hrubého zisku a počítá se z ní celá škoda. Ověřte, že jsou všechny účetní údaje za tentýž rok a nejsou v tisících, a zkontrolujte znaménko zisku.
    .name = Nepravděpodobná míra hrubého zisku
warning-negative-turnover = Obrat je záporný: standardní činí { $standard }, dosažený { $actual }. Škoda pak vyjde příliš vysoká, nebo nulová. Uvádí-li export výnosy se znaménkem minus, obraťte v něm všechna znaménka.
    .name = Záporný obrat
warning-no-base = Pro některé nebo všechny dny přerušení nebyl o rok dříve žádný obrat, takže standardní obrat činí jen { $standard } a plnění vychází příliš nízké. Pokud podnik tehdy ještě nebyl v provozu, zadejte evidenci obratu a svou prognózu v `expected`.
    .name = O rok dříve nebyl obrat
warning-ledger-scale = Evidence obratu uvádí za rok před škodou { $ledger }, účetní výsledky však { $accounts }. Stejnou měrou je zkreslena škoda i případné podpojištění. Ověřte, zda jeden z údajů není v tisících, v jiné měně nebo za jinou část provozu.
    .name = Evidence neodpovídá účetním výsledkům
warning-running-totals = Měsíční částky v evidenci stále rostou a za rok dávají { $ledger }, účetní výsledky však uvádějí { $accounts }. Zřejmě jde o kumulativní součty, které zkreslují škodu i případné podpojištění. Zadejte částku za každý měsíc zvlášť.
    .name = Kumulativní součty v evidenci
warning-odd-row = Částka za období { $period } činí { $amount }, obvyklá výše je přitom asi { $usual }. Vstupuje přímo do výpočtu. Zkontrolujte počet nul, znaménko a to, zda nebyl chybějící údaj zadán jako 0.
    .name = Jeden řádek se výrazně liší od ostatních
warning-annual-turnover = Údaje { $one } a { $other } se výrazně liší, takže se podpojištění posuzuje podle nesprávné částky. U obou ověřte, že nejsou v tisících a nechybí v nich nula, a že roční obrat je za dvanáct měsíců.
    .name = Roční obrat neodpovídá účetním výsledkům
warning-standard-turnover = Standardní obrat činí { $standard }, při ročním obratu { $year } by však na dny tohoto období ({ $days }) připadalo asi { $even }. Stejnou měrou je zkreslena škoda. Zkontrolujte jeho výši, data a to, že je právě za tyto dny.
    .name = Standardní obrat neodpovídá ročnímu
warning-actual-turnover = Údaj { $one } nedosahuje ani tisíciny údaje { $other }. Je-li v tisících, vychází plnění příliš vysoké. Zadejte celou částku, nikoli tisíce.
    .name = Dosažený obrat je nepatrný
warning-above-standard = Údaj { $one } výrazně převyšuje údaj { $other }, takže se za výpadek nic nehradí. Ověřte, že údaje nejsou zaměněny, že jsou za stejné dny správných let a ve stejných jednotkách.
    .name = Výnos je vyšší, než by byl bez škody
warning-trend = Trend mění údaj { $other } na { $one }. Změna je velká, nebo odporuje posledním měsícům v evidenci, a promítá se do škody. Zkontrolujte znaménko; růst o 3 % zadejte jako 3, nikoli 103.
    .name = Nepravděpodobný trend
warning-split-rows = Výsledek je z velké části odhadem. V řádcích, do nichž přerušení zasahuje jen zčásti, připadlo na ostatní dny { $estimated }; na tržby během přerušení tak zbývá { $left } při poklesu obratu o { $shortfall }. Pokud se nic neprodalo, nastavte `shut` na true; jinak zadejte řádky, které začínají a končí spolu s přerušením.
    .name = Výsledek z velké části závisí na dělených řádcích
warning-weekdays = Standardní obrat se liší podle toho, zda se porovnávají { $one }, nebo { $other }, protože stejná data připadla o rok dříve na jiné dny v týdnu. Závisí-li tržby na dni v týdnu, nastavte `baseline` na "same-weekdays".
    .name = Podle dnů v týdnu vychází jiný standardní obrat
warning-saved-turnover = Zvýšené náklady měly zachránit { $saved }, výnos za celé období však činí jen { $reached }. Zachráněná částka v něm musí být obsažena, jinak se hradí dvakrát. Opravte `saved`, nebo obrat či nájemné; provoz, který něco prodal, nebyl zcela zastaven.
    .name = Zachráněná částka převyšuje dosažený výnos

## Uncovered costs

warning-missing-head = Položka „{ head-name }“ v některých řádcích je, ale v řádku za období { $period } chybí, takže se za ni v tomto období nic nehradí. Doplňte ji; pokud nevznikla, uveďte 0.
    .name = V řádku chybí položka
warning-losses-scale = Položka „{ head-name }“ činí { $lost }, podle údaje „{ $name }“ by však na dny přerušení ({ $days }) připadalo asi { $even }. Stejnou měrou je zkreslena škoda. U obou údajů ověřte, že nejsou v tisících a nemají nulu navíc, a že řádky zahrnují jen dobu přerušení.
    .name = Nepokryté náklady neodpovídají ročním
warning-running-losses = Stálé náklady rostou s každým řádkem, od { $first } do { $last }. Jde-li o kumulativní součty, hradí se první měsíce vícekrát. Zadejte částku za každý řádek zvlášť.
    .name = Kumulativní součty v nákladech
warning-profit-sign = Ušlý zisk činí { $lost }, zisk za celý rok však { $annual }. Při chybném znaménku se provozní ztráta hradí, místo aby se odečetla. Ztrátu zadejte na obou místech se znaménkem minus.
    .name = Zisk má pokaždé jiné znaménko

## Other amounts

warning-extras-not-stated = Položka „{ $name }“ ({ $amount }) není započtena jen proto, že není uvedeno, zda je pojištěna. Ověřte to ve smlouvě: je-li pojištěna, přidejte do `insured_extras` "{ $extra }", jinak "none".
    .name = Není uvedeno, zda je sjednáno připojištění
warning-rent-scale = Nájemné bez přerušení činí { $due }, podle pojistné hodnoty by však na dny tohoto období ({ $days }) připadalo asi { $even }. Stejnou měrou je zkreslena škoda nebo podpojištění. Zkontrolujte oba údaje a to, že nájemné je právě za tyto dny.
    .name = Nájemné neodpovídá pojistné hodnotě
warning-machine-figures = Údaje { $one } a { $other } jsou v nepoměru. To mění výši škody a z opravy se může stát totální škoda. U obou zkontrolujte počet nul a to, zda nejsou v tisících.
    .name = Údaje o stroji si neodpovídají
warning-sum-insured = Údaje { $one } a { $other } jsou v nepoměru, takže podpojištění nebo limit mohou plnění snížit mnohem více, nebo méně, než mají. U obou ověřte, že nejsou v tisících, nechybí v nich nula a týkají se téže části provozu.
    .name = Pojistná částka neodpovídá ostatním údajům
warning-deduction-size = Údaj { $one } je ve srovnání s údajem { $other } neobvykle vysoký a snižuje možné plnění. U obou zkontrolujte počet nul.
    .name = Neobvykle vysoký odpočet
warning-payment-size = Údaje { $one } a { $other } jsou v nepoměru, což mění částku k výplatě nebo k vrácení. U obou zkontrolujte počet nul a to, zda nejsou v tisících.
    .name = Platba nebo limit neodpovídá ostatním údajům
warning-claimed = Údaje { $one } a { $other } se výrazně liší. Vy nebo klient jste zřejmě některé číslo přečetli chybně; výplata se řídí naším výpočtem. Oba výpočty porovnejte.
    .name = Škoda se výrazně liší od uplatněné částky
warning-fraction = Údaj „{ $name }“ činí jen { $percent }. Byl-li zadán jako podíl z celku, má stokrát menší účinek, než má mít. 20 % zadejte jako 20, nikoli 0.2.
    .name = Procento je zřejmě zadáno jako podíl
warning-year-slip = „{ $one }“ je { $first }, ale „{ $other }“ je { $second }. Chybný rok mění dobu krytí, a tím i rozhodnutí nebo částku. U obou dat zkontrolujte rok.
    .name = V datu může být chybný rok
warning-row-twice = V seznamu „{ $name }“ jsou dva stejné řádky, každý s částkou { $amount }, a započítávají se oba. Jde-li o duplicitu, jeden odstraňte.
    .name = Řádek je zadán dvakrát
