/** Keeps accounts, their logins and tokens, and which corpora are public. */
@org.jspecify.annotations.NullMarked
package bio.lode.app.store.accounts;
