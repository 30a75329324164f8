<offers>
  <offer stock="14"><title>Daypack</title><price>89</price></offer>
  <offer stock="0"><title>Trekking poles</title><price>70</price></offer>
  <offer stock="52"><title>Merino socks</title><price>33.9</price></offer>
</offers>
