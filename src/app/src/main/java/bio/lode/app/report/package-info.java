/** What a corpus holds, as text for people and as tables. */
package bio.lode.app.report;
