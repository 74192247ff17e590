/** The words that all modules must spell alike: accessions, and the names of states. */
@org.jspecify.annotations.NullMarked
package bio.lode.corpus.internal.words;
