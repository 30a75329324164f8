# yaml-language-server: $schema=../../../../packages/test/tests.schema.json
- name: a gold member in English
  row: 1
  expect:
    subject: Your spring picks are here, Alex
    links: { contains: 'spring?code=SPRING15' }
    snapshot: true
    sound: true

- name: a German member past the goal gets the reward, and prices in euros
  row: 2
  expect:
    html: { contains: '229,00' }
    select: { s: ['279,00 €'] }

- name: a member with no points is the whole way from the reward
  extensions: { LOYALTY: { POINTS: null } }
  expect:
    html: { contains: '2,000 more to your next reward' }

- name: someone of whom we know nothing is asked to join
  row: 3
  expect:
    html: { lacks: [member since, '1800'] }
    links: { contains: /en/rewards }

- name: nobody gets a mail without products
  tables: { PRODUCTS: [] }
  expect: { status: skipped, reason: No products }
