import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Names each file as it ends, and writes how many tests passed and failed. A file that could not run counts as a failure. */
export function countReporter(file) {
  let done = 0;
  return {
    // With no terminal to redraw, the default reporter says nothing until the end.
    reportTestFileResults({ logger, testFile }) {
      if (!process.stdout.isTTY) logger.log(`${++done}. ${relative('.', testFile)}`);
    },

    onTestRunFinished({ sessions }) {
      const counts = { passed: 0, failed: 0 };
      for (const { testResults, passed } of sessions) {
        const tests = testsIn(testResults).filter(({ skipped }) => !skipped);
        const failures = tests.filter((test) => !test.passed).length;
        counts.passed += tests.length - failures;
        counts.failed += failures || Number(!passed);
      }
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, JSON.stringify(counts));
    },
  };
}
