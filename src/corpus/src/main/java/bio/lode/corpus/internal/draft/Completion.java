package bio.lode.corpus.internal.draft;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.background.SemanticMechanism;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.internal.draft.Identification.Identified;
import bio.lode.corpus.internal.draft.MoleculeDraft.Bond;
import bio.lode.corpus.internal.draft.MoleculeDraft.End;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.corpus.nugget.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The semantic update of thesis 4.2.4: adds what a domain's mechanism needs and the source left out, and makes all of
 * a domain's actions one. It never overrules a source, and leaves a note where it cannot tell what to add.
 */
public final class Completion {
    private final Semantics semantics;
    private final KnownParts known;
    private final NodeAttributes attributes = new NodeAttributes();

    /** Why a domain's mechanism applies to a bond, from the weakest reason to the strongest. */
    private enum Strength {
        ANY_PARTNER,
        STATED_MOTIF,
        REQUIRED_MOTIF
    }

    private record Grip(SemanticMechanism mechanism, End domain, End partner, Strength strength) {}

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
        new Requirements(draft, this::holdsOnePartner, bond -> identify(bond, draft.reading)).add();
        return new Drawing(draft, attributes);
    }

    private void completeEnzyme(Draft draft, End enzyme, DraftNode target) {
        List<SemanticMechanism> possible = semantics.mechanisms().stream()
                .filter(mechanism -> mechanism.definition().sets(target.name, draft.value))
                .toList();
        if (possible.isEmpty()) {
            return;
        }
        if (enzyme.place().kind == Kind.PROTOFORM) {
            addDomain(draft, possible, enzyme.molecule(), target);
        } else if (enzyme.place().kind == Kind.REGION) {
            List<SemanticMechanism> own = new ArrayList<>(mechanismsAt(enzyme));
            own.retainAll(possible);
            if (own.isEmpty()) {
                Part part = enzyme.place().part;
                List<SemanticMechanism> inert = possible.stream()
                        .filter(one -> part != null && part.resembles(one.family()))
                        .toList();
                draft.notes.add(
                        inert.isEmpty()
                                ? "the enzyme's region is not known to be a %s domain".formatted(labelsOf(possible))
                                : "the enzyme's region is an inactive %s domain".formatted(labelsOf(inert)));
            } else if (fitsTarget(draft, own.get(0), target)) {
                catalyse(draft, own.get(0), enzyme, target);
            }
        }
    }

    /** Several families may do the same, as RING and HECT do, and the enzyme must have one domain among them all. */
    private void addDomain(Draft draft, List<SemanticMechanism> possible, MoleculeDraft enzyme, DraftNode target) {
        Map<Identified, SemanticMechanism> domains = new LinkedHashMap<>();
        List<SemanticMechanism> inert = new ArrayList<>(0);
        for (SemanticMechanism mechanism : possible) {
            for (Identified domain : known.regionsOf(enzyme.protoform, mechanism.family())) {
                if (requireNonNull(domain.part()).worksAs(mechanism, enzyme.root.name)) {
                    domains.putIfAbsent(domain, mechanism);
                } else {
                    inert.add(mechanism);
                }
            }
        }
        if (domains.isEmpty() && !inert.isEmpty()) {
            draft.notes.add("the enzyme is only known to have an inactive %s domain; another protein may do the work"
                    .formatted(labelsOf(inert)));
        }
        if (domains.size() > 1) {
            draft.notes.add(
                    "the enzyme has several %s domains, and none is named".formatted(labelsOf(domains.values())));
            return;
        }
        domains.forEach((domain, mechanism) -> {
            if (fitsTarget(draft, mechanism, target)) {
                DraftNode region = enzyme.part(Kind.REGION, domain, mechanism.familyLabel(), true);
                catalyse(draft, mechanism, new End(enzyme, region), target);
            }
        });
    }

    private static String labelsOf(Collection<SemanticMechanism> mechanisms) {
        return mechanisms.stream()
                .map(SemanticMechanism::familyLabel)
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    private static boolean fitsTarget(Draft draft, SemanticMechanism mechanism, DraftNode target) {
        DraftNode carrier = target.successors.get(0);
        if (carrier.kind == Kind.RESIDUE && !mechanism.accepts(carrier.aminoAcids)) {
            draft.notes.add("a %s domain acts on %s, not on %s"
                    .formatted(mechanism.familyLabel(), Residue.name(mechanism.aminoAcids(), null), carrier.label()));
            return false;
        }
        return true;
    }

    private static void catalyse(Draft draft, SemanticMechanism mechanism, End domain, DraftNode target) {
        draft.enzyme = domain;
        draft.mechanism = mechanism;
        target.means(mechanism, SemanticMechanism.STATE);
        if (target.successors.get(0).kind == Kind.RESIDUE) {
            target.successors.get(0).means(mechanism, SemanticMechanism.RESIDUE);
        }
        completeDomain(draft, mechanism, domain);
    }

    private static void completeDomain(Draft draft, SemanticMechanism mechanism, End domain) {
        domain.place().means(mechanism, SemanticMechanism.DOMAIN);
        for (String need : mechanism.definition().domain().needs()) {
            DraftNode stated = domain.molecule().stateOn(domain.place(), need);
            Supplier<Ruling.Waiver> waiver = () ->
                    Waivers.ofMolecule(draft.roots.indexOf(domain.molecule())).ofNeed(need);
            String accession = domain.molecule().root.name;
            if (draft.reading.concerns(accession) && draft.reading.waives(accession, waiver.get())) {
                continue;
            }
            if (stated == null || stated.tests(true)) {
                DraftNode state = domain.molecule().state(domain.place(), need, true, true);
                state.means(mechanism, SemanticMechanism.need(need));
                state.waivers.add(waiver);
            } else {
                draft.notes.add("the %s domain is said to act while it is %s"
                        .formatted(mechanism.familyLabel(), StateWords.of(need).off()));
            }
        }
    }

    private void completeBinding(Draft draft, Bond bond) {
        List<Grip> grips = firmestGrips(bond);
        if (grips.size() == 1) {
            Grip grip = grips.get(0);
            completeDomain(draft, grip.mechanism(), grip.domain());
            if (grip.strength() != Strength.ANY_PARTNER) {
                DraftNode site = new MotifCompletion(grip.mechanism(), grip.partner(), known).site(draft.notes);
                draft.bond = new Bond(
                        bond.node(), grip.domain(), new End(grip.partner().molecule(), site));
            }
        } else if (grips.size() > 1 && grips.get(0).strength() == Strength.REQUIRED_MOTIF) {
            draft.notes.add("both ends are domains that bind a motif, so no motif was added");
        }
    }

    /** A binding, its unbinding and a condition on it are one bnd node, and so are all the bonds of one SH2 domain. */
    private void identify(Bond bond, Reading reading) {
        List<Grip> grips = firmestGrips(bond);
        if (grips.size() != 1) {
            bond.node().identity =
                    Identities.bond(bond.near().place().identity, bond.far().place().identity);
            Rulings.label(bond.node(), List.of(bond.near(), bond.far()), "", reading);
            return;
        }
        SemanticMechanism mechanism = grips.get(0).mechanism();
        End domain = grips.get(0).domain();
        bond.node().identity = Identities.mechanism(domain.place().identity, mechanism);
        Rulings.label(bond.node(), List.of(domain), mechanism.name(), reading);
        bond.node().means(mechanism, SemanticMechanism.ACTION);
        domain.place().means(mechanism, SemanticMechanism.DOMAIN);
    }

    /** The bond is an instance of a mechanism only if one end has a better claim to it than the other. */
    private List<Grip> firmestGrips(Bond bond) {
        Grip near = gripOf(bond.near(), bond.far());
        Grip far = gripOf(bond.far(), bond.near());
        if (near == null || far == null) {
            return Stream.ofNullable(near == null ? far : near).toList();
        }
        int order = near.strength().compareTo(far.strength());
        return order == 0 ? List.of(near, far) : List.of(order > 0 ? near : far);
    }

    private @Nullable Grip gripOf(End domain, End partner) {
        Grip firmest = null;
        for (SemanticMechanism mechanism : mechanismsAt(domain)) {
            Strength strength = strengthOf(mechanism, partner);
            if (strength != null && (firmest == null || strength.compareTo(firmest.strength()) > 0)) {
                firmest = new Grip(mechanism, domain, partner, strength);
            }
        }
        return firmest;
    }

    private @Nullable Strength strengthOf(SemanticMechanism mechanism, End partner) {
        DomainMechanism.Motif motif = mechanism.motif();
        if (motif != null && motif.required()) {
            return Strength.REQUIRED_MOTIF;
        }
        if (motif != null && new MotifCompletion(mechanism, partner, known).isStated()) {
            return Strength.STATED_MOTIF;
        }
        return mechanism.holdsOnePartner() ? Strength.ANY_PARTNER : null;
    }

    private boolean holdsOnePartner(End end) {
        return mechanismsAt(end).stream().anyMatch(SemanticMechanism::holdsOnePartner);
    }

    private List<SemanticMechanism> mechanismsAt(End end) {
        Part part = end.place().part;
        return part == null || part.families().isEmpty()
                ? List.of()
                : semantics.mechanismsOf(part.families()).stream()
                        .filter(mechanism -> part.worksAs(mechanism, end.molecule().root.name))
                        .toList();
    }
}
