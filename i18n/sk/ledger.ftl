### Why a spreadsheet, a ledger or a value in a local form is refused; each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Súbor je webová stránka, XML alebo PDF, nie tabuľka.
    .hint = Otvorte ho v tabuľkovom programe a uložte ho ako XLSX alebo CSV.
fault-workbook-damaged = Zošit je poškodený, chránený heslom alebo nie je vo formáte XLSX, XLS ani ODS.
    .hint = Otvorte ho v tabuľkovom programe a znova ho uložte ako XLSX alebo CSV, bez hesla.
fault-workbook-too-large = Zošit je príliš veľký: po rozbalení má viac ako { $megabytes } MB.
    .hint = Uložte len potrebný hárok, a to ako CSV.
fault-workbook-cells = Zošit je príliš veľký: jeho hárky zaberajú priveľa buniek (najviac { $cells }).
    .hint = Uložte len potrebný hárok, a to ako XLSX alebo CSV.
fault-sheet-too-large = Hárok je príliš veľký (riadkov najviac { $rows }, buniek { $cells }, textu { $megabytes } MB).
    .hint = Ponechajte len potrebné riadky a stĺpce.
fault-row-too-large = Tento riadok je príliš veľký (stĺpcov najviac { $columns }, textu { $megabytes } MB).
    .hint = Vymažte nadbytočné bunky vpravo alebo doplňte chýbajúce úvodzovky.
fault-open-quote = Úvodzovky v tomto riadku nie sú uzavreté.
    .hint = Uzavrite ich alebo ich odstráňte.
fault-no-sheet = Zošit nemá hárok „{ $value }“.
    .hint = Vyberte z možností: { $choices }.
fault-sheet-in-text = Textový súbor nemá hárky.
    .hint = Vynechajte `sheet`.
