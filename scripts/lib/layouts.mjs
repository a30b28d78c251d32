/** How many layouts Chromium makes while a script runs. The page is paused at both ends, so no frame is counted. */
export async function layoutsOfScript(page, script) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await session.send('Debugger.enable');
  const totals = [];
  session.on('Debugger.paused', async () => {
    totals.push(
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value,
    );
    await session.send('Debugger.resume');
  });
  const { exceptionDetails } = await session.send('Runtime.evaluate', {
    expression: `document.body.offsetHeight; debugger; ${script}; debugger;`,
  });
  await session.detach();
  if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
  return totals[1] - totals[0];
}
