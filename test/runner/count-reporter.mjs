import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Names each file as it ends, and writes down how many tests passed and which failed. A file that could not run is a failure. */
export function countReporter(file) {
  let done = 0;
  return {
    // With no terminal to redraw, the default reporter says nothing until the end.
    reportTestFileResults({ logger, testFile, sessionsForTestFile }) {
      const times = sessionsForTestFile.map(({ browser, testResults }) => {
        const ms = testsIn(testResults).reduce((sum, { duration = 0 }) => sum + duration, 0);
        return `${browser.name} ${Math.round(ms / 1000)} s`;
      });
      if (!process.stdout.isTTY) logger.log(`${++done}. ${relative('.', testFile)}, ${times.join(', ')}`);
    },

    onTestRunFinished({ sessions }) {
      const results = { passed: 0, failures: [] };
      for (const { browser, testFile, testResults, passed, errors } of sessions) {
        const tests = testsIn(testResults).filter(({ skipped }) => !skipped);
        const failed = tests.filter((test) => !test.passed);
        results.passed += tests.length - failed.length;
        if (!passed && !failed.length) failed.push({ name: 'the file did not finish', error: errors[0] });
        for (const { name, error } of failed) {
          const line = error?.stack?.match(/[\w-]+\.test\.js:\d+/)?.[0] ?? relative('.', testFile);
          results.failures.push(`${browser.name}, ${line}: ${name}: ${error?.message}`);
        }
      }
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, JSON.stringify(results));
    },
  };
}
