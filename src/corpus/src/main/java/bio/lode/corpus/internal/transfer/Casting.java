package bio.lode.corpus.internal.transfer;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.words.Percent;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.transfer.Aligner;
import bio.lode.corpus.transfer.Destination;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides which protein stands for which, and which nuggets cannot be copied whatever their positions are. */
final class Casting {
    private static final double SAFE_IDENTITY = 0.4;

    /** By the accession of the protein that is replaced; the source comes first. */
    final Map<String, Counterpart> counterparts = new LinkedHashMap<>();

    final Counterpart lead;
    final List<String> warnings = new ArrayList<>();

    private final Origin origin;
    private final Destination destination;
    private final Entity.ProtoformNode source;
    private final boolean crossesOrganisms;

    /** Throws a {@link KnowledgeException} if the transfer as a whole makes no sense. */
    Casting(Origin origin, Destination destination, Aligner aligner) {
        this.origin = origin;
        this.destination = destination;
        this.source = origin.subject().protoform();
        ProteinRecord target = destination.target();
        if (target.accession().equals(source.accession())) {
            throw new KnowledgeException(
                    source.label() + " cannot be copied to itself; name the other protein by its accession");
        }
        this.lead = new Counterpart(
                source, origin.sequenceOf(source.accession()), target, aligner, destination.sameNumbering());
        counterparts.put(source.accession(), lead);
        requireSimilar();
        this.crossesOrganisms = crossesOrganisms();
        new TreeMap<>(destination.partners()).forEach((accession, other) -> cast(accession, other, aligner));
    }

    /** Of the part that is copied, if that is located. */
    @Nullable
    Double identityOf(Counterpart counterpart) {
        return counterpart.identity(
                counterpart == lead && origin.subject() instanceof Entity.PartNode part ? part.span() : null);
    }

    private void requireSimilar() {
        Double identity = identityOf(lead);
        if (identity == null && !destination.sameNumbering()) {
            throw new KnowledgeException(
                    origin.sequenceOf(source.accession()) == null
                            ? "the corpus has no sequence of %s to align; load reference data, and look its proteins up"
                                    .formatted(source.label())
                            : "no sequence of %s is known to align; load reference facts for it"
                                    .formatted(lead.label()));
        }
        if (identity == null) {
            warnings.add("a sequence is unknown, so no position is checked against " + lead.label());
            return;
        }
        String found = "%s has only %s identity with %s"
                .formatted(origin.subject().fullLabel(), Percent.of(identity), lead.label());
        if (identity < Counterpart.LEAST_IDENTITY) {
            throw new KnowledgeException(
                    "%s, and below %s an alignment says nothing. If they share a domain, copy only that"
                            .formatted(found, Percent.of(Counterpart.LEAST_IDENTITY)));
        }
        if (identity < SAFE_IDENTITY) {
            warnings.add(found + "; such proteins often differ in what they do");
        }
    }

    /** Where an organism is unknown, another corpus or the same gene symbol is taken for a sign of another one. */
    private boolean crossesOrganisms() {
        Integer from = origin.taxonOf(source.accession());
        Integer to = destination.target().taxon();
        if (from != null && to != null) {
            return !from.equals(to);
        }
        boolean suspected = destination.otherCorpus() || source.label().equalsIgnoreCase(lead.label());
        warnings.add("the organism of %s is unknown; %s"
                .formatted(
                        from == null ? source.label() : lead.label(),
                        suspected
                                ? "it may differ, so each partner must be named"
                                : "both proteins are taken to be of one organism"));
        return suspected;
    }

    private void cast(String accession, ProteinRecord other, Aligner aligner) {
        Entity.ProtoformNode partner = origin.proteins().get(accession);
        if (partner == null || partner.equals(source)) {
            throw new KnowledgeException(
                    accession + " is no partner of " + origin.subject().fullLabel());
        }
        Integer taxon = destination.target().taxon();
        if (other.accession().equals(accession)) {
            if (crossesOrganisms) {
                warnings.add(partner.label() + " (" + accession
                        + ") is kept as you asked, though it may be of another organism than " + lead.label());
            }
            return;
        }
        Counterpart counterpart = new Counterpart(partner, origin.sequenceOf(accession), other, aligner, false);
        if (taxon != null && other.taxon() != null && !taxon.equals(other.taxon())) {
            throw new KnowledgeException("%s (%s) is of taxon %d, but %s is of taxon %d"
                    .formatted(counterpart.label(), other.accession(), other.taxon(), lead.label(), taxon));
        }
        Double identity = counterpart.identity(null);
        if (identity == null || identity < SAFE_IDENTITY) {
            warnings.add("%s takes the place of %s, %s"
                    .formatted(
                            counterpart.label(),
                            partner.label(),
                            identity == null
                                    ? "though their sequences cannot be compared"
                                    : "with only " + Percent.of(identity) + " identity"));
        }
        counterparts.put(accession, counterpart);
    }

    /** Throws {@link LeftOut} unless the nugget's proteins allow a copy. */
    void requireCopyable(Nugget nugget) {
        if (Original.moleculesOf(nugget, false)
                .noneMatch(molecule -> molecule.protoform().equals(source))) {
            throw new LeftOut(
                    source.label() + " is only a partner that must be absent, and a copy would lose that condition");
        }
        for (Molecule molecule : Original.moleculesOf(nugget, true).toList()) {
            Entity.ProtoformNode protein = molecule.protoform();
            Counterpart counterpart = counterparts.get(protein.accession());
            String becomes = counterpart == null ? protein.accession() : counterpart.target.accession();
            if (counterpart != lead && becomes.equals(lead.target.accession())) {
                // Its copy would be a homodimer, or a protein acting on itself, of which the original says nothing.
                throw new LeftOut("it is between %s and %s themselves".formatted(source.label(), lead.label()));
            }
            if (counterpart == null) {
                requireStaying(protein);
            } else if (counterpart != lead
                    && Objects.requireNonNullElse(counterpart.identity(null), 1.0) < Counterpart.LEAST_IDENTITY) {
                throw new LeftOut("its partner %s is too unlike %s".formatted(protein.label(), counterpart.label()));
            }
        }
    }

    private void requireStaying(Entity.ProtoformNode partner) {
        if (destination.partners().containsKey(partner.accession())) {
            return;
        }
        Integer taxon = origin.taxonOf(partner.accession());
        if (crossesOrganisms && (taxon == null || !taxon.equals(lead.target.taxon()))) {
            throw new LeftOut("no counterpart of its partner %s (%s) is named for the organism of %s"
                    .formatted(partner.label(), partner.accession(), lead.target.accession()));
        }
    }
}
