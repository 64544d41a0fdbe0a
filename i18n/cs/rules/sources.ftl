### The ends of a rule’s sentence where its clause only lets another source in.

-by-statute = { " " }(podle zákona, na který toto ustanovení odkazuje)
-by-schedule = { " " }(podle pojistné smlouvy, na kterou toto ustanovení odkazuje)
