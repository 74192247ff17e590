package bio.lode.corpus.internal.draft;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.MoleculeDraft.Bond;
import bio.lode.corpus.internal.draft.MoleculeDraft.End;
import bio.lode.corpus.nugget.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what makes a draft impossible to satisfy. */
final class Contradictions {
    private Contradictions() {}

    static @Nullable String in(Draft draft) {
        List<String> causes = new ArrayList<>(0);
        draft.forEachMolecule(
                molecule -> molecule.components().forEach(node -> inComponent(draft, molecule, node, causes)));
        List<Bond> bonds = draft.allBonds();
        if (bonds.size() > 1) {
            inBonds(draft, bonds, causes);
        }
        return causes.isEmpty() ? null : causes.get(0);
    }

    private static void inComponent(Draft draft, MoleculeDraft molecule, DraftNode node, List<String> causes) {
        if (node.kind == Kind.STATE && node.testsTrue && node.testsFalse) {
            String what = "the " + node.label() + " of " + molecule.label;
            causes.add(
                    node == draft.target
                            ? "it sets %s, but asks for it to be %s already".formatted(what, draft.value ? "on" : "off")
                            : "it asks for " + what + " to be both on and off");
        } else if (node.kind == Kind.RESIDUE && node.testsTrue) {
            DraftNode negative = molecule.residueTest(node.position, node.aminoAcids, false);
            if (negative != null
                    && node.aminoAcids.chars().allMatch(letter -> negative.aminoAcids.indexOf(letter) >= 0)) {
                causes.add("it asks for %s of %s to be both there and absent".formatted(node.label(), molecule.label));
            }
        }
    }

    private static void inBonds(Draft draft, List<Bond> bonds, List<String> causes) {
        List<Bond> held = new ArrayList<>();
        Set<DraftNode> occupied = new HashSet<>();
        for (Bond bond : bonds) {
            boolean isAction = bond.node().name.equals(Vocabulary.DO);
            if (isAction || bond.node().testsTrue) {
                for (End end : List.of(bond.near(), bond.far())) {
                    if (end.place().kind == Kind.SITE && !occupied.add(end.place())) {
                        causes.add("the site %s of %s would hold two partners at once"
                                .formatted(end.place().label(), end.molecule().label));
                    }
                }
                if (!isAction || !draft.isBinding()) {
                    held.add(bond);
                    held.add(new Bond(bond.node(), /* near= */ bond.far(), /* far= */ bond.near()));
                }
            }
        }
        draft.forEachMolecule(molecule -> molecule.bonds.stream()
                .filter(absent -> absent.node().testsFalse && held.stream().anyMatch(bond -> rulesOut(absent, bond)))
                .forEach(absent -> causes.add("it asks for %s to be both bound and not bound to %s"
                        .formatted(molecule.label, absent.far().molecule().label))));
    }

    private static boolean rulesOut(Bond absent, Bond held) {
        MoleculeDraft partner = absent.far().molecule();
        return absent.near().molecule() == held.near().molecule()
                && partner.protoform.equals(held.far().molecule().protoform)
                && covers(absent.near().place(), held.near().place())
                && covers(absent.far().place(), held.far().place())
                && (partner.variant == null || partner.variant.equals(held.far().molecule().variant))
                && partner.components().stream()
                        .allMatch(node -> isAskedOf(node, held.far().molecule()));
    }

    private static boolean covers(DraftNode place, DraftNode other) {
        return place.kind == Kind.PROTOFORM || place.identity.equals(other.identity);
    }

    private static boolean isAskedOf(DraftNode node, MoleculeDraft molecule) {
        return molecule.components().stream()
                .anyMatch(other -> other.identity.equals(node.identity)
                        && other.testsTrue == node.testsTrue
                        && other.aminoAcids.equals(node.aminoAcids));
    }
}
