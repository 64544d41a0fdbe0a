### A franchise (integralna franšiza): a threshold, not a deductible (franšiza). Model-written.

key-franchise = Integralna franšiza
    .help = Škoda do tega zneska se ne izplača, višja pa se izplača v celoti. Znesek, ki se vedno odšteje, vpišite kot (odbitno) franšizo.
step-franchise = Integralna franšiza
step-above_franchise = Del škode nad integralno franšizo
step-after_franchise = Znesek po upoštevanju integralne franšize
reduction-franchise = Po vaši polici škodo povrnemo le, če presega { $franchise }. Ta škoda znaša { $amount } in te meje ne presega ({ $cite }).
rule-franchise = Če je v polici dogovorjena integralna franšiza, se obračunana škoda do njene višine ne izplača, višja pa ostane nespremenjena.
