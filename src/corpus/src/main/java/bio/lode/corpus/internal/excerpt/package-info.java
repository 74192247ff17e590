/** Small pieces of a corpus, from which a preview is made at a cost that does not grow with the whole. */
@org.jspecify.annotations.NullMarked
package bio.lode.corpus.internal.excerpt;
