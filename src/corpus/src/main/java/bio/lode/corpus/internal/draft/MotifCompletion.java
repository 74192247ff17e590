package bio.lode.corpus.internal.draft;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.background.SemanticMechanism;
import bio.lode.corpus.internal.draft.MoleculeDraft.End;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.corpus.nugget.Kind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the partner of a domain such as SH2 the site, the residue and the state that the domain binds. */
final class MotifCompletion {
    private final SemanticMechanism mechanism;
    private final DomainMechanism.Motif motif;
    private final MoleculeDraft partner;
    private final DraftNode place;
    private final KnownParts known;

    MotifCompletion(SemanticMechanism mechanism, End end, KnownParts known) {
        this.mechanism = mechanism;
        this.motif = requireNonNull(mechanism.motif());
        this.partner = end.molecule();
        this.place = end.place();
        this.known = known;
    }

    /** Whether the source itself shows the motif at the partner's end. */
    boolean isStated() {
        return !readyAmong(residuesInPlace()).isEmpty() || (place.kind == Kind.SITE && has(place, motif.value()));
    }

    private List<DraftNode> residuesInPlace() {
        return partner.components().stream()
                .filter(node -> node.kind == Kind.RESIDUE && node.testsTrue && liesInPlace(node))
                .toList();
    }

    private List<DraftNode> readyAmong(List<DraftNode> residues) {
        return residues.stream()
                .filter(node -> accepts(node) && has(node, motif.value()))
                .toList();
    }

    /** The place at which the partner binds; the stated one if nothing can be added without a guess. */
    DraftNode site(Set<String> notes) {
        List<DraftNode> residues = residuesInPlace();
        List<DraftNode> ready = readyAmong(residues);
        DraftNode site = place.kind == Kind.SITE ? completeSite(residues, ready) : addSite(residues, ready);
        if (site == null && !motif.required()) {
            return place;
        }
        if (site == null) {
            notes.add("%s binds %s %s, but which one cannot be told from what is stated; none was added"
                    .formatted(
                            mechanism.familyLabel(),
                            StateWords.of(motif.state()).adjective(motif.value()),
                            Residue.name(mechanism.aminoAcids(), null)));
            return place;
        }
        site.means(mechanism, SemanticMechanism.SITE);
        return site;
    }

    private @Nullable DraftNode completeSite(List<DraftNode> residues, List<DraftNode> ready) {
        ready.forEach(this::require);
        if (!ready.isEmpty() || has(place, motif.value())) {
            return place;
        }
        if (has(place, !motif.value())
                || residues.stream().anyMatch(node -> partner.stateOn(node, motif.state()) != null)) {
            return null;
        }
        List<DraftNode> stated = residues.stream().filter(this::accepts).toList();
        List<Integer> held = requireNonNull(place.part).holds().entrySet().stream()
                .filter(entry -> mechanism.accepts(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        DraftNode residue;
        if (stated.isEmpty()) {
            residue = held.size() > 1 ? null : infer(held.isEmpty() ? null : held.get(0));
        } else {
            residue = stated.size() > 1 ? null : stated.get(0);
        }
        return residue == null ? null : require(residue) ? place : null;
    }

    private @Nullable DraftNode addSite(List<DraftNode> residues, List<DraftNode> ready) {
        if (ready.size() > 1) {
            return null;
        }
        if (ready.isEmpty()) {
            // The source speaks of the state, but not on a residue that the domain binds.
            boolean stated = partner.stateOn(place, motif.state()) != null
                    || residues.stream().anyMatch(node -> partner.stateOn(node, motif.state()) != null);
            if (stated) {
                return null;
            }
        }
        DraftNode residue = ready.isEmpty() ? infer(null) : ready.get(0);
        if (residue == null || !require(residue)) {
            return null;
        }
        Identification.Identified named =
                residue.position == null ? null : known.siteAround(partner.protoform, residue.position);
        String name = motif.prefix() + residue.aminoAcids;
        DraftNode site =
                named == null ? partner.motif(name, place, residue) : partner.part(Kind.SITE, named, name, true);
        residue.successors.remove(place);
        residue.linkTo(site);
        return site;
    }

    /** Adds the motif's residue, unless the source tests it some other way. */
    private @Nullable DraftNode infer(@Nullable Integer position) {
        String letters = mechanism.aminoAcids();
        DraftNode positive = partner.residueTest(position, letters, true);
        if (partner.residueTest(position, letters, false) != null
                || (positive != null && (position != null || has(positive, !motif.value())))) {
            return null;
        }
        return partner.residue(new Residue(letters, position, true, null, null), place, true);
    }

    private boolean require(DraftNode residue) {
        if (has(residue, !motif.value())) {
            return false;
        }
        residue.means(mechanism, SemanticMechanism.RESIDUE);
        partner.state(residue, motif.state(), motif.value(), true).means(mechanism, SemanticMechanism.STATE);
        return true;
    }

    private boolean liesInPlace(DraftNode residue) {
        return place.kind == Kind.PROTOFORM
                || residue.successors.contains(place)
                || (place.kind == Kind.SITE
                        && place.part != null
                        && residue.position != null
                        && place.part.covers(residue.position));
    }

    private boolean accepts(DraftNode residue) {
        return mechanism.accepts(residue.aminoAcids);
    }

    private boolean has(DraftNode carrier, boolean value) {
        DraftNode state = partner.stateOn(carrier, motif.state());
        return state != null && state.tests(value);
    }
}
