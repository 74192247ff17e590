package bio.lode.corpus.internal.statement;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.internal.words.Accessions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One molecule of an interaction, with all the residues and parts that are named on it. */
public record Participant(Protoform protoform, List<Residue> residues, List<Descriptor> parts) {

    /** The acting molecules and their partners, at any depth. */
    public static List<Participant> allIn(Interaction interaction) {
        List<Participant> all = new ArrayList<>(2);
        if (interaction instanceof Interaction.Binding binding) {
            add(binding.left(), all);
            add(binding.right(), all);
        } else if (interaction instanceof Interaction.Unbinding unbinding) {
            add(unbinding.left(), all);
            add(unbinding.right(), all);
        } else if (interaction instanceof Interaction.Modification change) {
            add(change.enzyme(), all);
            add(change.substrate(), all).note(change.target());
        } else if (interaction instanceof Interaction.AnonymousModification change) {
            add(change.substrate(), all).note(change.target());
        } else if (interaction instanceof Interaction.SelfModification change) {
            add(change.enzyme(), all)
                    .note(change.substrateRegion(), change.substrateSite(), all)
                    .note(change.target());
        } else {
            Interaction.LigandModification change = (Interaction.LigandModification) interaction;
            add(change.enzyme(), all)
                    .note(
                            change.enzymeContact().region(),
                            change.enzymeContact().site(),
                            all);
            add(change.substrate(), all)
                    .note(
                            change.substrateContact().region(),
                            change.substrateContact().site(),
                            all)
                    .note(change.target());
        }
        return all;
    }

    public static List<Participant> allIn(Actor actor) {
        List<Participant> all = new ArrayList<>(1);
        add(actor, all);
        return all;
    }

    private static Participant add(Actor actor, List<Participant> all) {
        Participant participant = new Participant(actor.protoform(), new ArrayList<>(), new ArrayList<>());
        all.add(participant);
        participant.note(actor.protoform().conditions(), all);
        return participant.note(actor.region(), actor.site(), all);
    }

    private Participant note(@Nullable Region region, @Nullable Site site, List<Participant> all) {
        if (region != null) {
            parts.add(region.descriptor());
            note(region.conditions(), all);
        }
        if (site != null) {
            parts.add(site.descriptor());
            note(site.conditions(), all);
        }
        return this;
    }

    private void note(Conditions conditions, List<Participant> all) {
        residues.addAll(conditions.residues());
        conditions.regions().forEach(region -> note(region, null, all));
        conditions.sites().forEach(site -> note(null, site, all));
        conditions.boundTo().forEach(partner -> add(partner, all));
        conditions.unboundFrom().forEach(partner -> add(partner, all));
    }

    private void note(Target target) {
        if (target instanceof Residue residue) {
            residues.add(residue);
        }
    }

    /** Without its isoform or chain. */
    public String accession() {
        return Accessions.base(protoform.id());
    }
}
