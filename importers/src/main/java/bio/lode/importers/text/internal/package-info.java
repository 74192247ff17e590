/** Compares and quotes what users type. No promise is made about it. */
package bio.lode.importers.text.internal;
