// Vitest only counts the skipped tests. This names them, by suite.
export default class SkipReporter {
  onTestRunEnd(modules) {
    const counts = new Map();
    for (const module of modules) {
      for (const { parent, name } of module.children.allTests('skipped')) {
        const title = `${module.relativeModuleId} > ${parent.type === 'suite' ? parent.name : name}`;
        counts.set(title, (counts.get(title) ?? 0) + 1);
      }
    }
    if (counts.size > 0) console.log('Skipped (docs/contributing.md says what they need):');
    for (const [title, count] of counts) console.log(`  ${count} in ${title}`);
  }
}
