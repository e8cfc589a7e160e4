// Runs in the page, which must have loaded axe.

/** Goes to each stop of a tour, and names what axe finds there. */
export async function violationsOn(tour, goTo) {
  const found = [];
  for (const stop of Object.keys(tour)) {
    await goTo(stop);
    await new Promise((resume) => setTimeout(resume));
    const { violations } = await window.axe.run(document.body.lastElementChild, {
      rules: { region: { enabled: false } },
    });
    found.push(...violations.map(({ id, nodes }) => `${stop}: ${id} at ${nodes[0].html}`));
  }
  return found;
}
