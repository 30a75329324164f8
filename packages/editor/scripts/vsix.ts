import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { bundle, type Files, FOR_NODE, ROOT } from '../../../build/bundle';
import { thirdPartyNotices } from '../../../build/notices';
import { version } from '../../../package.json';
import manifest from '../vscode/package.json';

const COPIED = [
  'packages/editor/vscode/README.md',
  'packages/editor/vscode/language-configuration.json',
  'packages/editor/vscode/rpl.tmLanguage.json',
  'packages/editor/vscode/tests-of-rpl.schema.json',
  'packages/campaign/campaign.schema.json',
  'packages/test/tests.schema.json',
];

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

const PACKAGE_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description xml:space="preserve">${manifest.description}</Description>
    <Categories>${manifest.categories.join(',')}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="workspace"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

/** The extension as VS Code installs it: a zip file that needs nothing beside it. */
export async function vsix(): Promise<Uint8Array> {
  const programs = await bundle({
    ...FOR_NODE,
    entryPoints: ['extension', 'server'].map((name) => `packages/editor/src/extension/${name}.ts`),
    format: 'cjs',
    external: ['vscode', ...(FOR_NODE.external ?? [])],
    define: { 'import.meta.url': 'scriptUrl' },
    banner: { js: `'use strict'; const scriptUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
  const extension: Files = new Map([
    ...programs.files,
    ...COPIED.map((path) => [basename(path), readFileSync(join(ROOT, path))] as const),
    ['package.json', JSON.stringify({ ...manifest, version }, undefined, 2)],
    ['LICENSE.txt', readFileSync(join(ROOT, 'LICENSE'))],
    ['THIRD-PARTY-NOTICES.txt', thirdPartyNotices([programs])],
  ]);
  return zipSync({
    '[Content_Types].xml': Buffer.from(CONTENT_TYPES),
    'extension.vsixmanifest': Buffer.from(PACKAGE_MANIFEST),
    ...Object.fromEntries(Array.from(extension, ([name, body]) => [`extension/${name}`, Buffer.from(body)])),
  });
}
