- reason: we refuse a look-behind of no bounded length, which JDK 17 takes by an overflow
  ours: '^error: .*a look-behind needs an obvious greatest length'
  theirs: ^output
- reason: JDK 17 refuses some look-behinds with one unbounded repeat and takes others; we run them all
  ours: ^output
  theirs: '^error: .*Look-behind group does not have an obvious maximum length'
