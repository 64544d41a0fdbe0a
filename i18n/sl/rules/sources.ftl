### The ends of a rule’s sentence where its clause only lets another source in.

-by-statute = { " " }(po zakonu, na katerega napotuje ta določba)
-by-schedule = { " " }(po polici, na katero napotuje ta določba)
