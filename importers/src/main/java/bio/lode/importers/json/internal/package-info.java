/** Reads JSON record by record as people write it, and words its faults. No promise is made about it. */
package bio.lode.importers.json.internal;
