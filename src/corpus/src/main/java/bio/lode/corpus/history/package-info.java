/** What comparing, undoing and merging versions of a corpus report. All of it speaks biology, never node ids. */
package bio.lode.corpus.history;
