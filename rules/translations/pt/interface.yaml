# The engine's own words. A name in braces is filled in.
not applicable: não se aplica
pass: atende
missing input: faltam dados
not covered: fora do escopo
fail: não atende
exp: exp
sin: sen
cos: cos
tan: tg
min: mín
max: máx
start: início
quarter: quarto
middle: meio
three quarter: três quartos
end: fim
peak: pico
highest: maior
lowest: menor
span peak: pico no vão
source: fonte
corroborated: corroborado
recalled: de memória
derived: deduzido
pinned: imposto
true: verdadeiro
false: falso
given: informado
given forces: esforços dados
sum: soma
unknown: desconhecido
no row of it could be checked: nenhuma de suas linhas pôde ser verificada
Verdict: Conclusão
Members side by side: Barras lado a lado
Pinned by the member file: Imposto pelo arquivo da barra
the member has no such action: a barra não tem essa solicitação
the resistance is zero or negative: a resistência é nula ou negativa
the rules give no finite resistance or utilization:
  as regras não dão resistência ou utilização finita
the rules give a negative utilization: as regras dão utilização negativa
needs `loads` in the place of `forces`: requer `loads` em lugar de `forces`
the rule set makes no service combination of the loads:
  o conjunto de regras não forma combinação de serviço com as ações
Design resistances under the governing combination:
  Resistências de cálculo na combinação determinante
Code: Norma
Result: Resultado
Utilization: Utilização
Governing check: Verificação determinante
Clause: Item
Combination: Combinação
all codes under {combination}: todas as normas com {combination}
Basis: Esforços
Assumptions: Hipóteses
Rules behind the governing check that are only recalled:
  Regras da verificação determinante citadas apenas de memória
Without a number: Sem valor numérico
Pinned by the member file, in the place of the code's rule:
  Imposto pelo arquivo da barra, em lugar da regra da norma
Governing segment between lateral braces: Trecho determinante entre contenções laterais
Other checks: Demais verificações
Member: Barra
"{member} under {code}, revision {revision}": "{member} segundo {code}, revisão {revision}"
For more, raise --depth, add --all, or name a rule with --value.:
  Para mais detalhes, aumente --depth, use --all ou indique uma regra com --value.
Limit states: Estados-limites
under {combination}: com {combination}
Limit state: Estado-limite
Rule: Regra
Resistance: Resistência
"{name} for load {load}": "{name} para a ação {load}"
Least is {winner}; next is {other}: O menor é {winner}; o seguinte é {other}
Greatest is {winner}; next is {other}: O maior é {winner}; o seguinte é {other}
above it: acima dele
below it: abaixo dele
Calculation: Cálculo
Runner-up check: Segunda verificação mais crítica
from {start} to {end} m: de {start} a {end} m
against {demand}: para {demand}
each resistance times {factor}: cada resistência multiplicada por {factor}
given by the member file: dado pelo arquivo da barra
PINNED by the member file: IMPOSTO pelo arquivo da barra
that is: isto é
"{function} over the loads of {each}": "{function}, nas ações, de {each}"
no value: sem valor
controls: determinante
False: Falso
True: Verdadeiro
Unknown: Desconhecido
Load factors: Coeficientes de ponderação
Runner-up combination: Segunda combinação mais crítica
Assumed: Hipótese
Doubt: Dúvida
"{load} by {rule}": "{load} por {rule}"
So the last case holds: Vale, portanto, o último caso
reversed: com sinal invertido
"{code} has no resistance factors: any margin in its formulas is in the rest.":
  "{code} não tem coeficientes de resistência: a margem de suas fórmulas fica no restante."
run {first} less run {second}: cálculo {first} menos cálculo {second}
From {first} to {second}: De {first} para {second}
Combinations of: Combinações de
Resistance factors: Coeficientes de resistência
The runs behind it: Os cálculos usados
Notes: Notas
less: menos
Cause: Causa
Change: Variação
Found as: Obtida como
its own: os próprios
infinite: infinito
? The rule sets were written from secondary sources. They do not replace the standards or an
  engineer's judgement.
: Os conjuntos de regras foram escritos a partir de fontes secundárias. Não substituem as normas nem
  o julgamento de um engenheiro.
"{start} to {end}": "{start} a {end}"
which no check used: que nenhuma verificação usou
Quantity: Grandeza
Symbol: Símbolo
Value: Valor
Unit: Unidade
Codes: Normas
Used: Usado
Pinned values: Valores impostos
Title: Título
Revision: Revisão
Hash of the rules: Hash das regras
"source: the document that is cited shows the rule.": "fonte: o documento citado mostra a regra."
"corroborated: independent public sources agree on it.":
  "corroborado: fontes públicas independentes concordam."
"recalled: written from memory. Check it against the standard.":
  "de memória: escrita sem documento à vista. Confira na norma."
"derived: mechanics or bookkeeping, with no claim about a standard.":
  "deduzido: mecânica ou cálculo auxiliar, sem afirmação sobre uma norma."
all: todas
all but {codes}: todas, exceto {codes}
Cross-section: Seção transversal
Rule sets: Conjuntos de regras
The evidence that each step states: O fundamento indicado em cada passo
yes: sim
Load: Ação
Other values in the tables: Demais valores das tabelas
governs: determinante
Segment: Trecho
Design resistance: Resistência de cálculo
Utilization runs from {least} to {greatest}.: A utilização vai de {least} a {greatest}.
◄ marks the check that governs under each code.: ◄ indica a verificação determinante em cada norma.
The member passes under {count} of {all} codes.: A barra atende a {count} das {all} normas.
The member: A barra
The codes side by side: As normas lado a lado
Plots: Gráficos
Assumptions and pinned values: Hipóteses e valores impostos
Calculations: Cálculos
Rule revisions and evidence: Revisões das regras e fundamentos
Calculation report: Memória de cálculo
It fails under {count}.: Não atende a {count}.
There is no verdict under {count} of them.: Não há conclusão para {count}.
Load cases: Ações
Action: Carga
Loads on the span: Cargas no vão
Force: Esforço
Start: Início
Middle: Meio
Largest magnitude: Maior módulo
Given forces: Esforços dados
Characteristic forces: Esforços característicos
Type: Tipo
Details: Detalhes
At, or from: Em, ou de
Uniform, along {axis}: Uniforme, na direção {axis}
End moment about {axis}: Momento de extremidade em relação a {axis}
group {name}: grupo {name}
tension positive: tração positiva
Self-weight: Peso próprio
Point, along {axis}: Concentrada, na direção {axis}
Properties derived from the dimensions: Propriedades calculadas a partir das dimensões
Material: Material
Length, supports and bracing: Comprimento, apoios e contenções
Position of a lateral brace: Posição de uma contenção lateral
Dimensions and properties: Dimensões e propriedades
To scale, without fillets. x and y pass through the centroid.:
  Em escala, sem os raios de concordância. x e y passam pelo centro geométrico.
Before any amplification, and drawn on the side in tension.:
  Antes de qualquer amplificação, traçados do lado tracionado.
? Design values, under the combination that is worst for compression. All buckling lengths grow
  together.
: Valores de cálculo, na combinação mais crítica para a compressão. Todos os comprimentos de
  flambagem crescem juntos.
Design values, under the combination that is worst for bending. The moment diagram keeps its shape.:
  Valores de cálculo, na combinação mais crítica para a flexão. O diagrama de momentos mantém sua
  forma.
? Inside its curve, a pair of forces passes a code's checks of axial force, bending and their
  interaction. Each marker is that code's worst combination, whose diagram and other forces the
  curve holds.
: No interior da curva, o par de esforços atende às verificações de força axial, de flexão e de sua
  interação. Cada marcador é a combinação mais crítica da norma, cujo diagrama e demais esforços a
  curva mantém.
? Each check under its worst combination. A failure without a number is drawn at the right edge; a
  check that is not covered is not drawn.
: Cada verificação em sua combinação mais crítica. A que não atende e não tem valor numérico fica na
  borda direita; a que está fora do escopo não aparece.
Crosses mark the lateral braces.: As cruzes indicam as contenções laterais.
Moment diagrams: Diagramas de momentos fletores
Greatest slenderness KL/r: Maior índice de esbeltez KL/r
Resistance in compression: Força de compressão resistente
Column strength against slenderness: Resistência à compressão em função da esbeltez
Unbraced length Lb: Comprimento destravado Lb
Resistance in bending about x: Momento resistente em relação a x
Moment resistance against unbraced length: Momento resistente em função do comprimento destravado
N-M interaction envelope: Curva de interação N-M
Utilization of each check: Utilização em cada verificação
Allowable values go with service loads, and so lie lower.:
  Os valores admissíveis se comparam com ações de serviço, e por isso são menores.
A curve breaks off where its code gives no value.: A curva se interrompe onde a norma não dá valor.
No curve for {codes}.: Não há curva para {codes}.
"Pinned values are held: {names}.": "Os valores impostos são mantidos: {names}."
Case: Caso
load {name}: ação {name}
Select a figure in a table to see its clause and calculation.:
  Selecione um valor em uma tabela para ver o item da norma e o cálculo.
Close: Fechar
It rests on: Depende de
Contents: Sumário
A bold figure in a frame is the check that governs under its code.:
  O valor em negrito e com moldura é a verificação determinante em sua norma.
Subject: Assunto
Note: Nota
and: e
not: não
this member: esta barra
Moment {name}, before any amplification: Momento {name}, antes de qualquer amplificação
Axial force, compression positive: Força axial, compressão positiva
allowable: admissível
Each load case: Cada ação
Each code's governing combination: Combinação determinante de cada norma
Position: Posição
"{member}: {field} from {start} to {end}": "{member}: {field} de {start} a {end}"
What changes: O que muda
Before: Antes
After: Depois
Crossings: Transições
? Only this field changes. Whatever else the member file states is held, such as section properties
  and the positions of loads and braces.
: Só este campo varia. Tudo o mais que o arquivo da barra informa é mantido, como as propriedades da
  seção e as posições das cargas e das contenções.
A change that comes and goes between two steps is not seen; --steps makes them finer.:
  Uma mudança que surge e desaparece entre dois passos não é vista; --steps os refina.
Where the member passes: Onde a barra atende
nowhere in this range: em nenhum ponto deste intervalo
clause changes: muda o item
last that passes: último que atende
no check applies: nenhuma verificação se aplica
FAIL: NÃO ATENDE
n/a: n/a
Out of: Dentre
Run: Cálculo
The rest (nominal resistances, form of the interaction):
  O restante (resistências nominais, forma da interação)
Gap: Diferença
at 1: iguais a 1
Why: Motivo
no: não
End: Fim
To: Até
or: ou
Loads (combination factors): Ações (coeficientes de ponderação)
? Codes count the moment gradient only where Lb is the member's length, so a curve may jump there.
  Give bracing.Cb to hold one value.
: As normas só consideram a variação do momento quando Lb é o comprimento da barra, e a curva pode
  saltar nesse ponto. Informe bracing.Cb para manter um único valor.
From the member's data and the assumptions: Dos dados da barra e das hipóteses
