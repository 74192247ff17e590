/** Keeps the histories of hierarchies in a database, as docs/store.md describes. Knows no biology. */
package bio.lode.app.store;
