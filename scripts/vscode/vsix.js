// A .vsix is a zip file in the Open Packaging Conventions, with the extension in a folder and two files that describe it.
import { escapeUTF8 } from 'entities';
import { zipSync } from 'fflate';

/**
 * @typedef {typeof import('../../src/vscode/manifest.json') & { version: string, keywords: string[] }} Manifest
 */

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';
/** @type {Record<string, string>} */
const CONTENT_TYPES = {
  '.js': 'application/javascript',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.txt': 'text/plain',
  '.vsixmanifest': 'text/xml',
};

/**
 * @param {Manifest} manifest
 * @returns {string}
 */
const packageManifest = (manifest) => `${DECLARATION}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${escapeUTF8(manifest.displayName)}</DisplayName>
    <Description xml:space="preserve">${escapeUTF8(manifest.description)}</Description>
    <Tags>${escapeUTF8(manifest.keywords.join())}</Tags>
    <Categories>${manifest.categories.join()}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escapeUTF8(manifest.engines.vscode)}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${manifest.extensionKind.join()}"/>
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

/**
 * Packs an extension.
 * @param {Manifest} manifest
 * @param {Record<string, string>} files Its other files, by name.
 * @returns {Uint8Array}
 */
export function vsixOf(manifest, files) {
  const types = Object.entries(CONTENT_TYPES).map(
    ([extension, type]) => `<Default Extension="${extension}" ContentType="${type}"/>`,
  );
  const entries = {
    'extension.vsixmanifest': packageManifest(manifest),
    '[Content_Types].xml': `${DECLARATION}\n<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>\n`,
    'extension/package.json': JSON.stringify(manifest, null, 2),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`extension/${name}`, text])),
  };
  return zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, Buffer.from(text)])));
}
