- reason: FreeMarker fails by accident on a negative index into a sorted or reversed sequence, where we find no item
  ours: ^output
  theirs: '^error: \w*IndexOutOfBoundsException: Index -'
- reason: a negative index into a slice of a range is an error here, as it is for the range itself
  ours: '^error: A range has no index -'
  theirs: ^output
- reason: FreeMarker refuses to order a boolean literal while parsing, and we when the comparison is reached
  ours: ^output
  theirs: '^error: ParseException.*Found: (true|false) literal'
