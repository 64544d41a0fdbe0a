### Why a spreadsheet, a ledger or a value in a local form is refused; each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Datoteka je spletna stran, XML ali PDF in ne preglednica.
    .hint = Odprite jo v programu za preglednice in jo shranite kot XLSX ali CSV.
fault-workbook-damaged = Delovni zvezek je poškodovan, zaščiten z geslom ali pa ni v obliki XLSX, XLS ali ODS.
    .hint = Odprite ga v programu za preglednice in ga brez gesla znova shranite kot XLSX ali CSV.
fault-workbook-too-large = Delovni zvezek je prevelik: razširjen obsega več kot { $megabytes } MB.
    .hint = Shranite samo potrebni list, in sicer kot CSV.
fault-workbook-cells = Delovni zvezek je prevelik: njegovi listi obsegajo preveč celic (največ { $cells }).
    .hint = Shranite samo potrebni list, in sicer kot XLSX ali CSV.
fault-sheet-too-large = List je prevelik (vrstic največ { $rows }, celic { $cells }, besedila { $megabytes } MB).
    .hint = Obdržite le potrebne vrstice in stolpce.
fault-row-too-large = Ta vrstica je prevelika (stolpcev največ { $columns }, besedila { $megabytes } MB).
    .hint = Izbrišite odvečne celice na desni ali dodajte manjkajoči narekovaj.
fault-open-quote = Narekovaj v tej vrstici ni zaprt.
    .hint = Zaprite ga ali ga odstranite.
fault-no-sheet = Delovni zvezek nima lista »{ $value }«.
    .hint = Izberite med možnostmi: { $choices }.
fault-sheet-in-text = Besedilna datoteka nima listov.
    .hint = Izpustite `sheet`.
