/** Deltas as bytes. */
package bio.lode.engine.storage;
