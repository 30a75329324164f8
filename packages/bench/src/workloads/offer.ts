import { type Job, jobDate } from '../race/job';
import { textOf } from './markup';
import * as layout from './offer-layout';
import { cityOf, firstNameOf, priceOf, productNameOf } from './samples';

export interface Product {
  readonly sku: string;
  readonly name: string;
  readonly description: string;
  readonly price: number;
  readonly listPrice: number;
  readonly quantity: number;
}

export interface OfferData {
  readonly profile: Readonly<Record<'name' | 'email' | 'city' | 'tier', string>> & {
    readonly points: number;
  };
  readonly expires: Date;
  readonly products: readonly Product[];
}

const PRODUCTS = 12;

const BUTTON = layout.button({ item: '${item?url}', email: '${profile.email?url}' });
const CARD = layout.card({
  sku: '${p.sku}',
  name: '${p.name?html}',
  description: '${p.description?html}',
  quantity: '${p.quantity}',
  price: '${p.price?string.currency}',
  was: ['<#if p.listPrice gt p.price>', layout.formerPrice('${p.listPrice?string("$#,##0.00")}'), '</#if>'],
  button: '<@button item=p.name />',
});
const PAGE = layout.page({
  header: '<#include "header.htm">',
  name: '${profile.name?html}',
  status: [
    ['<#if profile.tier == "gold">', layout.goldStatus('${profile.points}')],
    ['<#else>', layout.plainStatus('${profile.points}'), '</#if>'],
  ],
  cards: '<#list products as p><@card p=p /><#assign total = total + p.price * p.quantity></#list>',
  total: '${total?string.currency}',
  expires: '${expires?string("EEEE, MMMM d, yyyy")}',
  footer: '<#include "footer.htm">',
});

/** A mail of about 27 KB with twelve products. */
export function offerJob(recipients = 500): Job {
  const header = '<#ftl strip_whitespace=false>';
  const macros = ['<#macro button item>', BUTTON, '</#macro><#macro card p>', CARD, '</#macro>'];
  const footer = layout.footer({ address: '${profile.email?html}', email: '${profile.email?url}' });
  return {
    template: textOf([header, '<#include "macros.htm"><#assign total = 0>', PAGE]).replaceAll(
      '<#include "',
      '<#include "cms://contentlibrary/',
    ),
    files: {
      'cms://contentlibrary/macros.htm': textOf([header, macros]),
      'cms://contentlibrary/header.htm': textOf(layout.header('${profile.city?html}')),
      'cms://contentlibrary/footer.htm': textOf(footer),
    },
    recipients: Array.from({ length: recipients }, (_, row) => recipientOf(row)),
  };
}

export function recipientOf(
  row: number,
): Record<'profile' | 'expires', object> & Pick<OfferData, 'products'> {
  return {
    profile: {
      name: firstNameOf(row),
      email: `user+${row}@example.com`,
      city: cityOf(row),
      tier: row % 3 === 0 ? 'gold' : 'member',
      points: (row * 137) % 25_000,
    },
    expires: jobDate(new Date(Date.UTC(2025, 0, 1 + row))),
    products: Array.from({ length: PRODUCTS }, (_, index) => productOf(row * 7 + index)),
  };
}

function productOf(id: number): Product {
  const price = priceOf(id);
  return {
    sku: `SKU-${10_000 + id}`,
    name: productNameOf(id),
    description: `Made to last, easy to care for${id % 4 === 0 ? ' & "loved"' : ' and liked'} by ${id + 20} buyers this season.`,
    price,
    listPrice: id % 3 === 0 ? Math.ceil(price * 1.25) : price,
    quantity: 1 + (id % 3),
  };
}
