- reason: we refuse a malformed encoding name, which the JDK does not look at in text that is already decoded
  ours: '^error: In the XML declaration, encoding must'
  theirs: ^output
- reason: we refuse a name that starts with a colon, as XML's namespaces do
  ours: '^error: ":[^"]*" is not a name'
  theirs: ^output
