/**
 * Completes the OpenAPI document at build time with what holds for many operations. The schemas of answers that are
 * not records are in {@code META-INF/openapi.yaml}.
 */
@org.jspecify.annotations.NullMarked
package bio.lode.app.rest.openapi;
