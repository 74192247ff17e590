/** Says reactions and products in a biologist's words. */
@org.jspecify.annotations.NullMarked
package bio.lode.corpus.internal.sentences;
