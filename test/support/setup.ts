import fc from "fast-check";

// Seeded, so that a failure repeats. KCOVER_TEST_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.KCOVER_TEST_SEED ?? 2021), endOnFailure: true });
