# Tables 3.d to 3.l, which both Datera lists print alike.

rates:
  - id: aus-tk
    name: { pl: Numery skrócone TK, en: 'Short numbers, TK' }
    row: 3.d
    category: short
    numbers: [19757]
    unit: 60
    prices: [{ net: 1.30, gross: 1.60 }]
  - id: information-1
    name: { pl: Numery informacyjne 1, en: Information numbers 1 }
    row: 3.e
    category: short
    # prettier-ignore
    numbers: [
      19221, 19225, 19226, 19227, 19228, 19229, 19310, 19311, 19312, 19313,
      19314, 19316, 19319, 19423, 19570, 118112, 118800,
    ]
    unit: 60
    prices: [{ net: 0.59, gross: 0.72 }]
  - id: information-2
    name: { pl: Numery informacyjne 2, en: Information numbers 2 }
    row: 3.f
    category: short
    numbers: [118913]
    unit: 60
    prices: [{ net: 1.79, gross: 2.20 }]
  - id: information-3
    name: { pl: Numery informacyjne 3, en: Information numbers 3 }
    row: 3.g
    category: short
    numbers: [19491, 19493, 118000, 118712, 118811, 118888, 118912]
    unit: 60
    prices: [{ net: 2.44, gross: 3.00 }]
  - id: aus-netia
    name: { pl: Numery skrócone Netii, en: 'Short numbers, Netia' }
    row: 3.h
    category: short
    numbers: [19011, 19115, 19662]
    unit: 60
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: aus-1
    name: { pl: Numery skrócone 1, en: Short numbers 1 }
    row: 3.i
    category: short
    numbers: [19511, 19512, 19513, 19514, 19515, 19518, 19519]
    unit: 60
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: aus-2
    name: { pl: Numery skrócone 2, en: Short numbers 2 }
    row: 3.j
    category: short
    # prettier-ignore
    numbers: [
      19000, 19009, 19099, 19150, 19190, 19191, 19192, 19193, 19194, 19195, 19196, 19197, 19198, 19199, 19280,
      19281, 19282, 19283, 19284, 19285, 19286, 19287, 19288, 19289, 19339, 19410, 19414, 19415, 19419, 19421,
      19424, 19430, 19431, 19432, 19433, 19434, 19435, 19436, 19438, 19439, 19441, 19442, 19443, 19444, 19445,
      19446, 19447, 19449, 19450, 19452, 19453, 19454, 19455, 19456, 19459, 19460, 19461, 19464, 19465, 19466,
      19471, 19472, 19473, 19474, 19475, 19476, 19477, 19478, 19479, 19480, 19481, 19482, 19483, 19484, 19485,
      19486, 19487, 19488, 19490, 19492, 19494, 19495, 19496, 19500, 19501, 19502, 19503, 19504, 19505, 19506,
      19507, 19508, 19509, 19520, 19521, 19522, 19523, 19525, 19526, 19527, 19528, 19529, 19572, 19573, 19574,
      19575, 19579, 19580, 19581, 19582, 19584, 19585, 19586, 19588, 19589, 19590, 19593, 19595, 19596, 19620,
      19621, 19622, 19623, 19624, 19625, 19626, 19627, 19628, 19629, 19630, 19631, 19632, 19633, 19634, 19635,
      19636, 19637, 19638, 19639, 19640, 19644, 19646, 19647, 19650, 19651, 19652, 19653, 19654, 19655, 19656,
      19657, 19658, 19659, 19660, 19661, 19662, 19663, 19664, 19665, 19666, 19667, 19668, 19669, 19670, 19671,
      19673, 19674, 19675, 19676, 19677, 19678, 19679, 19680, 19681, 19682, 19683, 19684, 19685, 19686, 19687,
      19688, 19689, 19690, 19691, 19692, 19693, 19694, 19697, 19700, 19703, 19720, 19721, 19722, 19724, 19727,
      19760, 19767, 19770, 19771, 19773, 19776, 19777, 19778, 19779, 19787, 19790, 19797, 19800, 19902, 19909,
      19999,
    ]
    unit: 60
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: aus-3
    name: { pl: Numery skrócone 3, en: Short numbers 3 }
    row: 3.k
    category: short
    numbers: [19330, 19331, 19332, 19333, 19334, 19393, 19394, 19395]
    unit: 60
    prices: [{ net: 0.29, gross: 0.36 }]
  - id: aus-4
    name: { pl: Numery skrócone 4, en: Short numbers 4 }
    row: 3.l
    category: short
    numbers: [19524]
    unit: 60
    prices: [{ net: 0.10, gross: 0.12 }]

settled:
  - rule: priced-twice
    at: rates/aus-2/aus-netia
    figures: [19662]
    how:
      pl: Obie tabele podają tę samą cenę, więc wybór nie ma znaczenia.
      en: Both tables give one price, so it does not matter which is used.
