/** Keeps where curators have put the nodes of a corpus's pictures. */
@org.jspecify.annotations.NullMarked
package bio.lode.app.store.arrangements;
