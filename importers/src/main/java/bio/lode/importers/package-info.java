/** Reads statements from users' files, in whichever format they are. Each format has a package below this one. */
package bio.lode.importers;
