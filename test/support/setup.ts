import fc from "fast-check";

// Seeded, so that a failure repeats. KCOVER_TEST_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.KCOVER_TEST_SEED ?? 2021), endOnFailure: true });

// Node parses these certificates at every start, and the tests start it thousands of times with no use for them.
delete process.env.NODE_EXTRA_CA_CERTS;
