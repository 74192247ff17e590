/** Lists and searches of a corpus: what is kept of each nugget and protein, its order, its words and its upkeep. */
@org.jspecify.annotations.NullMarked
package bio.lode.corpus.internal.index;
