package bio.lode.importers.kami;

import bio.lode.corpus.model.Definition;
import bio.lode.importers.input.Place;

/** A definition, and where it was read: for the message of a corpus that refuses it. */
public record PlacedDefinition(Definition definition, Place place) {}
