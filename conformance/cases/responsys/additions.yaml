# The other directives, built-ins and methods that Responsys adds. docs/compatibility.md grades each rule.

- id: skip-passes-attempt
  template: <#attempt><#skip "no stock"><#recover>caught</#attempt>
  skipped: no stock
  warnings: [assumed]

- id: skip-inside-exec
  template: ${cell?exec}
  data: { cell: '<#skip "from a cell">' }
  skipped: from a cell

- id: skip-built-in-on-empty-string
  template: ${""?skip}
  skipped: Expression resulted in an empty value

- id: fail-passes-attempt
  template: <#attempt><#fail "feed is stale"><#recover>caught</#attempt>
  error: { code: fail, text: feed is stale }

- id: swallowed-error-warns-once
  template: <#list 1..3 as i><#attempt><#include "cms://none${i}.htm"><#recover>-</#attempt></#list>
  expected: '---'
  warnings: [swallowed]

- id: attempt-catches-a-syntax-error-in-a-cell
  template: <#attempt>${cell?exec}<#recover>bad cell</#attempt>
  data: { cell: '<#if>' }
  expected: bad cell

- id: exec-sees-locals-and-macros
  template: <#macro b>*<#nested>*</#macro><#macro m who><#list 1..2 as i>${cell?exec}</#list></#macro><@m "Ann"/>
  data: { cell: '<@b>${who}${i}</@b>' }
  expected: '*Ann1**Ann2*'

- id: join-removes-all-line-breaks
  template: "<#join>a\r\n b${'\\n'}c\r</#join>"
  expected: a bc

- id: angle-is-text
  template: <#list 1..2 as i>$<b>${i}</b>$<#break></#list>
  expected: $<b>1</b>$

- id: month-ends
  template: ${monthadd("2024-03-31"?date("yyyy-MM-dd"), -1)?string("yyyy-MM-dd")} ${dayadd(.today, -1)}
  now: '2026-01-01T03:00:00Z'
  timeZone: America/Chicago
  expected: 2024-02-29 Dec 30, 2025 12:00:00 AM

- id: digest-formats
  template: ${messagedigest("abc", "SHA-256", "base64")}
  expected: ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=

- id: hex-of-a-long-id
  template: ${12345678901234567890?hex} ${"é"?hex}
  expected: ab54a98ceb1f0ad2 c3a9

- id: guess-warns-once
  template: ${max(1, 2)}${max(3, 4)}
  expected: '24'
  warnings: [assumed]

- id: column-does-not-hide-a-method
  template: ${avg} ${avg(2, 4)}
  data: { avg: column }
  expected: column 3

- id: guessed-method-leaves-its-name-free
  template: '[${firstname}]'
  expected: '[]'
  warnings: [unknown-name]

- id: unknown-method
  template: ${daysadd(.now, 1)}
  error: { code: unknown-method, text: Did you mean dayadd? }

- id: link-without-a-table
  template: ${clickthrough("home", "profile.ID", "a=b=c")}
  data: { profile: { ID: 12345 } }
  expected: https://click.invalid/?link=home&ID=12345&a=b%3Dc
  warnings: [placeholder-link]

- id: dynamic-variable-runs-only-on-request
  template: ${DynamicVariable.CODE} ${CODE?exec} ${clickthrough("x", "CODE")} ${DynamicVariable["NO"]!"undeclared"}
  data: { CODE: '${1 + 1}', DynamicVariable: { CODE: '${1 + 1}' } }
  expected: ${1 + 1} 2 https://click.invalid/?link=x&CODE=2 undeclared
  warnings: [placeholder-link]

- id: recipient-field-never-runs
  template: ${clickthrough("x", "NAME")}
  data: { NAME: '${1}' }
  expected: https://click.invalid/?link=x&NAME=%24%7B1%7D

- id: later-feature-warns-where-it-never-runs
  template: <#if false>${1?abs}${"a"?keep_after("b")}</#if>ok
  expected: ok
  warnings: [later-freemarker, later-freemarker]

- id: refused-built-in
  template: ${"a"?no_esc}
  error: { code: not-rpl, text: 'FreeMarker, not RPL' }

- id: camel-case
  template: ${"a"?upperCase}
  error: { code: not-rpl, text: 'Write ?upper_case' }

- id: xpath-value-of-several-nodes-is-refused
  template: ${doc.r.i["count(t)"]}
  xml: { doc: <r><i/><i><t/></i></r> }
  error: { code: xpath, text: needs one node }
