import assets from './assets.json';

/** The start of a report's file, up to its body. */
export const documentHead = (title: string, version: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="generator" content="sdo-validate ${version}">
<meta http-equiv="Content-Security-Policy" content="${assets.policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<meta name="robots" content="noindex">
<title>${title}</title>
<link rel="icon" href="${assets.icon}">
<style>${assets.style}</style>
<body>`;
