/** Data structures that the engine's packages share. No part of the API. */
package bio.lode.engine.internal;
