/** Benchmarks of the real services on a real SQLite file. Run them with {@code src/bench/run}. */
package bio.lode.bench;
