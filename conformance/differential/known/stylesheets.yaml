- reason: the JDK's html method never ends the scope of a default namespace, so it leaves out declarations that we write
  trial: 'method="html".*xmlns="urn:page"'
  ours: '^output.*xmlns="urn:page"'
  theirs: '^output.*xmlns="urn:page"'
- reason: the JDK can lose the value of a misplaced xsl:param when it is read inside the content of a variable
  trial: '<xsl:param name="(v\d+)"(?:(?!</xsl:template>).)*<xsl:variable name="v\d+"><td>(?:(?!</xsl:variable>).)*\$\1\b'
  ours: ^output
  theirs: ^output
