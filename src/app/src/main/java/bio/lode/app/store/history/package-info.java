/** The tables of corpora, branches, commits and snapshots, and the questions that they answer. */
@org.jspecify.annotations.NullMarked
package bio.lode.app.store.history;
