-- The twisted cubic: the 2 x 2 minors of a Hankel matrix.
S = QQ[a..d]
R = S/minors(2, matrix{{a,b,c},{b,c,d}})
