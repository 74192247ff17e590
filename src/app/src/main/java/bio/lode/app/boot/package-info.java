/** Starts and configures Quarkus. */
package bio.lode.app.boot;
