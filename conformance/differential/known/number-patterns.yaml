- reason: where the two subpatterns differ only in how they spell the currency, Java drops the minus sign
  trial: '¤.*;.*[$€]|[$€].*;.*¤'
  ours: '^output: -'
  theirs: '^output: [^-]'
