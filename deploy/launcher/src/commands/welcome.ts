export interface Welcome {
  url: string;
  dataDir: string;
  /** The page on which the admin sets a first password. */
  passwordPath: string | null;
  /** The component that the local node watches, if one runs. */
  localComponent?: string | undefined;
  /** The words that run this executable in the user's shell. */
  executable: readonly string[];
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** What `up` prints when it is ready. The commands read the API key from its file, so that it is never shown. */
export function welcomeText({ url, dataDir, passwordPath, localComponent, executable }: Welcome): string {
  const connection = shellWord(`${dataDir}/connection.json`);
  const fleetglass = executable.map(shellWord).join(' ');
  const latest = (query: string): string =>
    `  curl -H "Authorization: Bearer $FLEETGLASS_TOKEN" "$FLEETGLASS_URL/api/v1/views/latest:run${query}"\n`;
  return `
Fleetglass is ready at ${url}

  API reference  ${url}/api/v1/docs
  Data folder    ${dataDir}
${passwordPath ? `\nSet the admin's password (the link works once):\n  ${url}${passwordPath}\n` : ''}
Try this in another terminal:
  export FLEETGLASS_URL=${shellWord(url)}
  export FLEETGLASS_TOKEN=$(node -p 'require(process.argv[1]).token' ${connection})
${localComponent ? latest(`?component=${localComponent}`) : ''}  printf 'timestamp,value\\n2026-01-05 10:00,41.5\\n' > first-readings.csv
  ${fleetglass} import first-readings.csv --component amp-1 --key temperature
${latest('?component=amp-1')}
Press Ctrl-C to stop.`;
}
