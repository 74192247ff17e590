package bio.lode.corpus.internal.index;

import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;

/** A flag, and the protein that has it. */
public record ProteinFlag(Entity.ProtoformNode protein, Flag.OfProtein flag) {}
