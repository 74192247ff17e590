/** The words that all modules must spell alike: accessions, the names of states, percentages. */
@org.jspecify.annotations.NullMarked
package bio.lode.corpus.internal.words;
