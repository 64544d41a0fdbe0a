### The ends of a rule’s sentence where its clause only lets another source in.

-by-statute = { " " }(podľa zákona, na ktorý toto ustanovenie odkazuje)
-by-schedule = { " " }(podľa poistnej zmluvy, na ktorú toto ustanovenie odkazuje)
