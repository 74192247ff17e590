/** What differs between SQLite and PostgreSQL. Public only for the store and for the frameworks that load it by name. */
package bio.lode.app.store.internal;
