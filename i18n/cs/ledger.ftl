### Why a spreadsheet, a ledger or a value in a local form is refused; each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Soubor je webová stránka, XML nebo PDF, nikoli tabulka.
    .hint = Otevřete jej v tabulkovém programu a uložte jej jako XLSX nebo CSV.
fault-workbook-damaged = Sešit je poškozený, chráněný heslem nebo není ve formátu XLSX, XLS ani ODS.
    .hint = Otevřete jej v tabulkovém programu a znovu jej uložte jako XLSX nebo CSV, bez hesla.
fault-workbook-too-large = Sešit je příliš velký: po rozbalení má více než { $megabytes } MB.
    .hint = Uložte jen potřebný list, a to jako CSV.
fault-workbook-cells = Sešit je příliš velký: jeho listy zabírají příliš mnoho buněk (nejvýše { $cells }).
    .hint = Uložte jen potřebný list, a to jako XLSX nebo CSV.
fault-sheet-too-large = List je příliš velký (řádků nejvýše { $rows }, buněk { $cells }, textu { $megabytes } MB).
    .hint = Ponechte jen potřebné řádky a sloupce.
fault-row-too-large = Tento řádek je příliš velký (sloupců nejvýše { $columns }, textu { $megabytes } MB).
    .hint = Vymažte přebytečné buňky vpravo nebo doplňte chybějící uvozovky.
fault-open-quote = Uvozovky v tomto řádku nejsou uzavřeny.
    .hint = Uzavřete je, nebo je odstraňte.
fault-no-sheet = Sešit nemá list „{ $value }“.
    .hint = Vyberte z možností: { $choices }.
fault-sheet-in-text = Textový soubor nemá listy.
    .hint = Vynechte `sheet`.
