"""Plans with halts for objects of unequal size. Start at `gonzalez_sahni`.

instance           the order in whole numbers
processors         agents' time as composite processors, and the splices between them
gonzalez_sahni     the rule of Gonzalez and Sahni, for counted objects and agents
randomised_greedy  fewer halts, by letting a set of objects share one splice
merging            a few halts, each spent on letting two agents work as one
"""
