<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" indent="no"/>
  <xsl:template match="/">
    <ul>
      <xsl:for-each select="offers/offer[@stock > 0]">
        <xsl:sort select="price" data-type="number"/>
        <li><xsl:value-of select="concat(title, ': ', format-number(price, '$#,##0.00'))"/></li>
      </xsl:for-each>
    </ul>
  </xsl:template>
</xsl:stylesheet>
