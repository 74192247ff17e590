/** What a curator does with stored corpora. Every front, such as the command line, goes through these services. */
package bio.lode.app.curation;
