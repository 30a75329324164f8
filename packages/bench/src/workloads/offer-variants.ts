import type { Job } from '../race/job';
import { type Content, textOf } from './markup';
import { recipientOf } from './offer';
import * as layout from './offer-layout';

const RECIPIENTS = 500;
const MONTHS = ['Jan', 'Apr', 'Aug', 'Nov'];

const FOOTER = layout.footer({ address: '${profile.email?html}', email: '${profile.email?url}' });

const WITH_FUNCTIONS: Content = [
  '<#function money amount><#return "$" + amount?string("#,##0.00")></#function>',
  '<#assign total = 0 site = "https://shop.example.com/">',
  layout.page({
    header: layout.header('${profile.city?html}'),
    name: '${profile.name?trim?cap_first?html}',
    status: layout.plainStatus('${profile.points}'),
    cards: [
      '<#list products as p>',
      '<#assign link = site + "p/" + p.sku?url + "?to=" + profile.email?url + "&amp;slot=" + p_index>',
      '<#assign total = total + p.price * p.quantity>',
      layout.card({
        sku: '${p.sku}<#if p_index % 2 == 0>-left<#else>-right</#if>',
        name: '${p.name?trim?cap_first?html}',
        description: '${p.description?html} Until ${p.ends?date("yyyy-MM-dd")?string("d MMM")}.',
        quantity: '${p.quantity}',
        price: '${money(p.price)}',
        was: ['<#if p.listPrice gt p.price>', layout.formerPrice('${money(p.listPrice)}'), '</#if>'],
        button: layout.button({ item: '${link}', email: '' }),
      }),
      '</#list>',
    ],
    total: '${money(total)}',
    expires: '${expires?string("EEEE, MMMM d, yyyy")}',
    footer: FOOTER,
  }),
];

const WITH_TEXT_WORK: Content = [
  '<#assign labels = {"gold": "Gold", "member": "Member"} total = 0>',
  '<#function shorten text most><#if text?length lte most><#return text></#if>',
  '<#return text?substring(0, most) + "..."></#function>',
  layout.page({
    header: layout.header('${profile.city?upper_case?html}'),
    name: '${(profile.nickname!profile.name)?capitalize?html}',
    status: '${labels[profile.tier]} since ${profile.since?date("d MMM yyyy")?string("MMMM yyyy")}',
    cards: [
      '<#list products as p>',
      '<#assign cost = p.cost?number total = total + cost>',
      layout.card({
        sku: '${p.sku?lower_case?replace("-", "/")}',
        name: '${p.name?split(" ")[0]?html}<#if p.name?contains("Oak")> (natural)</#if>',
        description: '${shorten(p.description, 48)?html}',
        quantity:
          '<#switch p.quantity><#case 1>one<#break><#case 2>two<#break><#default>${p.quantity?c}</#switch>',
        price: '${cost?string("0.00")}',
        was: [
          '<#if p.listPrice gt cost>',
          layout.formerPrice('${((1 - cost / p.listPrice) * 100)?round}%'),
          '</#if>',
        ],
        button: layout.button({
          item: '${"${p.sku} ${p.colour!p.quantity}"?url}',
          email: '${profile.email?url}',
        }),
      }),
      '</#list>',
    ],
    total: '${total?string.currency}',
    expires: '${expires?date?string.long}',
    footer: FOOTER,
  }),
];

const WITH_WRAPPERS: Content = [
  '<#escape x as x?html><#macro row kind="plain"><#attempt><#nested kind><#recover></#attempt></#macro><#compress>',
  layout.page({
    header: layout.header('${profile.city}'),
    name: '${profile.name}',
    status: layout.goldStatus('${profile.points}'),
    cards: [
      '<#list products?sort_by("price") as p><@row; kind><#assign query>${p.sku}/${kind}</#assign>',
      layout.card({
        sku: '${p.sku}',
        name: '${p.name}',
        description: '${p.description}',
        quantity: '${p.quantity}',
        price: '${p.price?string.currency}',
        was: '<#if p_has_next && p.note?has_content>${p.note}</#if>',
        button: layout.button({ item: '${query?url}', email: '${profile.email?url}' }),
      }),
      '</@row></#list>',
    ],
    total: '${products?size}',
    expires: '${expires?string("dd/MM/yyyy")}',
    footer: FOOTER,
  }),
  '</#compress></#escape>',
];

/** The offer mail as other authors would write it, by what sets each apart. */
export function offerVariants(): Record<string, Job> {
  const recipients = Array.from({ length: RECIPIENTS }, (_, row) => withTextColumns(row));
  const jobOf = (content: Content): Job => ({
    template: textOf(['<#ftl strip_whitespace=false>', content]),
    files: {},
    recipients,
  });
  return {
    'a function for money, parsed dates and joined URLs': jobOf(WITH_FUNCTIONS),
    'numbers in text, splitting, replacing and a switch': jobOf(WITH_TEXT_WORK),
    'escape, compress, attempt, nested and a sort': jobOf(WITH_WRAPPERS),
  };
}

function withTextColumns(row: number): object {
  const { profile, expires, products } = recipientOf(row);
  return {
    profile: { ...profile, since: `${1 + (row % 28)} ${MONTHS[row % MONTHS.length]} ${2005 + (row % 20)}` },
    expires,
    products: products.map((product, index) => ({
      ...product,
      cost: product.price.toFixed(2),
      ends: new Date(Date.UTC(2025, 0, 1 + row + index)).toISOString().slice(0, 10),
    })),
  };
}
