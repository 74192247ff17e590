package bio.lode.corpus.internal.draft;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.background.Mechanism;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.internal.draft.Identification.Identified;
import bio.lode.corpus.internal.draft.MoleculeDraft.Bond;
import bio.lode.corpus.internal.draft.MoleculeDraft.End;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.StateWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The semantic update of thesis 4.2.4: adds what a domain's mechanism needs and the source left out, and makes all of
 * a domain's actions one. It never overrules a source, and leaves a note where it cannot tell what to add.
 */
public final class Completion {
    private final Semantics semantics;
    private final KnownParts known;
    private final NodeAttributes attributes = new NodeAttributes();

    public Completion(Semantics semantics, KnownParts known) {
        this.semantics = semantics;
        this.known = known;
    }

    public Drawing complete(Draft draft) {
        if (draft.enzyme != null && draft.target != null) {
            completeEnzyme(draft, draft.enzyme, draft.target);
        } else if (draft.bond != null && draft.isBinding()) {
            completeBinding(draft, draft.bond);
        }
        draft.allBonds().forEach(bond -> identify(bond, draft.reading));
        return new Drawing(draft, attributes);
    }

    private void completeEnzyme(Draft draft, End enzyme, DraftNode target) {
        List<Mechanism> possible = new ArrayList<>(semantics.mechanisms());
        possible.removeIf(mechanism -> mechanism.binds()
                || !mechanism.state().name().equals(target.name)
                || mechanism.state().on() == draft.value);
        Part acting = enzyme.place().part;
        for (Mechanism mechanism : possible) {
            if (enzyme.place().kind == Kind.PROTOFORM) {
                List<Identified> domains = known.regionsOf(enzyme.molecule().protoform, mechanism.family());
                if (domains.size() > 1) {
                    draft.notes.add(
                            "the enzyme has several %s domains, and none is named".formatted(mechanism.familyLabel()));
                } else if (domains.size() == 1 && fitsTarget(draft, mechanism, target)) {
                    DraftNode domain =
                            enzyme.molecule().part(Kind.REGION, domains.get(0), mechanism.familyLabel(), true);
                    catalyse(draft, mechanism, new End(enzyme.molecule(), domain), target);
                    return;
                }
            } else if (acting != null && acting.families().contains(mechanism.family())) {
                if (fitsTarget(draft, mechanism, target)) {
                    catalyse(draft, mechanism, enzyme, target);
                }
                return;
            }
        }
        if (enzyme.place().kind == Kind.REGION && !possible.isEmpty()) {
            draft.notes.add("the enzyme's region is not known to be a %s domain"
                    .formatted(possible.get(0).familyLabel()));
        }
    }

    private static boolean fitsTarget(Draft draft, Mechanism mechanism, DraftNode target) {
        DraftNode carrier = target.successors.get(0);
        if (carrier.kind == Kind.RESIDUE && !mechanism.accepts(carrier.aminoAcids)) {
            draft.notes.add("a %s domain acts on %s, not on %s"
                    .formatted(mechanism.familyLabel(), Residue.name(mechanism.aminoAcids(), null), carrier.label()));
            return false;
        }
        return true;
    }

    private static void catalyse(Draft draft, Mechanism mechanism, End domain, DraftNode target) {
        draft.enzyme = domain;
        draft.mechanism = mechanism;
        target.means(mechanism, mechanism.state().node());
        if (target.successors.get(0).kind == Kind.RESIDUE) {
            target.successors.get(0).means(mechanism, mechanism.residue());
        }
        completeDomain(draft, mechanism, domain);
    }

    private static void completeDomain(Draft draft, Mechanism mechanism, End domain) {
        domain.place().means(mechanism, mechanism.domain());
        for (Mechanism.StateNeed need : mechanism.domainStates()) {
            DraftNode stated = domain.molecule().stateOn(domain.place(), need.name());
            if (stated == null || stated.tests(need.on())) {
                domain.molecule()
                        .state(domain.place(), need.name(), need.on(), true)
                        .means(mechanism, need.node());
            } else {
                draft.notes.add("the %s domain is said to act while it is %s"
                        .formatted(
                                mechanism.familyLabel(),
                                StateWords.of(need.name()).adjective(!need.on())));
            }
        }
    }

    private void completeBinding(Draft draft, Bond bond) {
        Mechanism near = bindingOf(bond.near());
        Mechanism far = bindingOf(bond.far());
        if (near != null && far != null) {
            draft.notes.add("both ends are domains that bind a motif, so no motif was added");
        } else if (near != null || far != null) {
            Mechanism mechanism = near != null ? near : requireNonNull(far);
            End domain = near != null ? bond.near() : bond.far();
            End partner = near != null ? bond.far() : bond.near();
            completeDomain(draft, mechanism, domain);
            DraftNode site = new MotifCompletion(mechanism, partner, known, draft.notes).site();
            draft.bond = new Bond(bond.node(), domain, new End(partner.molecule(), site));
        }
    }

    /** A binding, its unbinding and a condition on it are one bnd node, and so are all the bonds of one SH2 domain. */
    private void identify(Bond bond, Reading reading) {
        Mechanism near = bindingOf(bond.near());
        Mechanism far = bindingOf(bond.far());
        if ((near == null) == (far == null)) {
            bond.node().identity =
                    Identities.bond(bond.near().place().identity, bond.far().place().identity);
            Rulings.label(bond.node(), List.of(bond.near(), bond.far()), "", reading);
            return;
        }
        Mechanism mechanism = near != null ? near : requireNonNull(far);
        DraftNode domain = (near != null ? bond.near() : bond.far()).place();
        bond.node().identity = Identities.mechanism(domain.identity, mechanism);
        Rulings.label(
                bond.node(),
                List.of(near != null ? bond.near() : bond.far()),
                mechanism.nugget().name(),
                reading);
        bond.node().means(mechanism, mechanism.action());
        domain.means(mechanism, mechanism.domain());
    }

    private @Nullable Mechanism bindingOf(End end) {
        Part part = end.place().part;
        return part == null ? null : semantics.bindingOf(part.families());
    }
}
