/** The file that holds one corpus with its whole history. */
@org.jspecify.annotations.NullMarked
package bio.lode.app.store.archive;
