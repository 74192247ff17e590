/** What a corpus asks of the outside world about a protein. */
package bio.lode.corpus.grounding;
