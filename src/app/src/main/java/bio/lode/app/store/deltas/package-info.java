/** A delta as it is stored: its bytes, its checksum, and what it costs in memory and time to apply. */
@org.jspecify.annotations.NullMarked
package bio.lode.app.store.deltas;
