- reason: a full stop after a Russian short month is read here as part of the month's name
  trial: 'MMM\..*\nru_RU\n'
  ours: '^error: .*expected "\."'
  theirs: ^output
