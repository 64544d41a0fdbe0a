### The ends of a rule’s sentence where its clause only lets another source in.

-by-statute = { " " }(under the statute that this clause lets in)
-by-schedule = { " " }(under the policy, which this clause lets in)
