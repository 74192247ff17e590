/** The names of pathways and collections. */
@org.jspecify.annotations.NullMarked
package bio.lode.corpus.internal.naming;
