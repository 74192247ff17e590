/** The application. This package holds only what all of its parts share, and depends on none of them. */
package bio.lode.app;
