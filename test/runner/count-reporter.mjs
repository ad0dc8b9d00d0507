import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Writes how many tests passed and failed. A file that could not run counts as a failure. */
export function countReporter(file) {
  return {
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
